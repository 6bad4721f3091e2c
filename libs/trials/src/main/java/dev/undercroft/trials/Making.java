package dev.undercroft.trials;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Role;

/** What the making of every trial begins and ends with. */
public record Making(Family family, int level, String seed) {
  /** Every level of every family has a stream of its own. */
  public Dice dice() {
    return Seeds.stream(seed, "trial-" + family.name() + "-" + level);
  }

  /** A floor that is all wall. */
  public FloorMap.Builder floor(Ruleset ruleset, int width, int height) {
    return FloorMap.builder(title(), width, height, ruleset.terrain(Role.WALL));
  }

  /** A trial with its whole floor in view. */
  public Dungeon inFullView(FloorMap floor, Trial trial, int turns) {
    return dungeon(floor, trial, turns, true);
  }

  /** A trial whose floor is seen as any other game's is. */
  public Dungeon unseen(FloorMap floor, Trial trial, int turns) {
    return dungeon(floor, trial, turns, false);
  }

  private Dungeon dungeon(FloorMap floor, Trial trial, int turns, boolean allVisible) {
    boolean buttons = trial.goal() == Trial.Goal.FILL_BUTTONS;
    return Dungeon.builder(seed)
        .title(title())
        .options(new Options(true, allVisible, buttons, false, turns))
        .trial(trial)
        .floor(floor)
        .build();
  }

  private String title() {
    String name = family.name();
    return Character.toUpperCase(name.charAt(0)) + name.substring(1) + ", level " + level;
  }
}
