package dev.undercroft.engine;

import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.Status;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * All that {@link Knowledge} lacks of a game's state, made up. {@link Game#resume} joins the two.
 *
 * @param seed where the dice come from
 * @param looks the look of each of the ruleset's items, in its order
 * @param floors gives the same floor each time that it is given a number
 */
public record Guess(
    String seed, List<Look> looks, int deepestFloor, IntFunction<FloorState> floors) {

  /** The kind that a name stands for, be it true or a disguise, if items have these looks. */
  public static ItemKind kindOf(String name, List<Look> looks, Ruleset ruleset) {
    for (int i = 0; i < looks.size(); i++) {
      if (looks.get(i).name().equals(name)) {
        return ruleset.items().get(i);
      }
    }
    return ruleset.item(name);
  }

  /**
   * A floor as it is now.
   *
   * @param known the tiles that the player knows, in reading order
   * @param monsters besides those of the map, which are as a new floor has them
   */
  public record FloorState(FloorMap map, BitSet known, List<MonsterState> monsters) {}

  /**
   * A monster in the middle of its life.
   *
   * @param body its id is 0 if the player has never seen it
   * @param statuses with the turns that each has left
   * @param quarry where it believes the player to be, for {@code patience} more steps
   * @param energy what it has saved towards its next action, of {@code MonsterKind.NORMAL_SPEED}
   * @param loot the name of the kind of item that it stole
   */
  public record MonsterState(
      SeenMonster body,
      Map<Status, Integer> statuses,
      Position quarry,
      int patience,
      int energy,
      Powers powers,
      @Nullable String loot) {}

  /**
   * What a monster has spent: the first turn on which it may do each thing again.
   *
   * @param summoned whether it was itself summoned, and so cannot summon
   */
  public record Powers(
      int shootsAt, int summonsAt, int windsUpAt, int summonings, boolean summoned) {
    public static final Powers UNUSED = new Powers(0, 0, 0, 0, false);
  }
}
