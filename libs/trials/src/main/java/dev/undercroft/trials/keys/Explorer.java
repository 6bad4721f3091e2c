package dev.undercroft.trials.keys;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.sight.BitGrid;
import dev.undercroft.engine.sight.FieldOfView;
import dev.undercroft.trials.Strategy;
import dev.undercroft.trials.Walks;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Looks around until it knows an order of doors that wins, and only then spends a key. */
final class Explorer implements Strategy {
  private final int mostDoors;

  /** Sight is hard to foretell past unseen tiles, so a viewpoint may show nothing after all. */
  private final BitSet visited = new BitSet();

  /** Where the last tour meant to be after each turn, from turn {@link #setOut}. */
  private List<Integer> trail = List.of();

  private int setOut;

  /**
   * @param mostDoors how many doors ahead it can plan
   */
  Explorer(int mostDoors) {
    this.mostDoors = mostDoors;
  }

  @Override
  public List<Action> plan(Knowledge known) {
    List<Action> plan = win(known, Integer.MAX_VALUE).orElseGet(() -> tour(known));
    // A door shows where only its corner is in sight, and a floor there would not.
    return plan.isEmpty() ? tour(known, true) : plan;
  }

  /** Sees all that it can, and then opens whichever door looks best, one after another. */
  List<Action> spendGreedily(Knowledge known) {
    List<Action> tour = tour(known);
    return tour.isEmpty() ? win(known, 1).orElse(List.of()) : tour;
  }

  /** Gathers the keys in reach, but heeds no window: it cannot tell one door from another. */
  List<Action> spendBlindly(Knowledge known, Dice dice) {
    List<Action> tour = tour(known);
    Raid start = Raid.of(known);
    List<Integer> choices = start.rooms().members(start.choices());
    if (start.won()) {
      return plan(known);
    }
    return tour.isEmpty() && !choices.isEmpty()
        ? new Errand(known).raid(start, List.of(dice.pick(choices)))
        : tour;
  }

  private Optional<List<Action>> win(Knowledge known, int beam) {
    Raid start = Raid.of(known);
    return start
        .win(beam)
        .map(win -> start.shortened(win.order()))
        .filter(order -> order.size() <= mostDoors)
        .map(order -> new Errand(known).raid(start, order))
        .filter(moves -> known.turn() + moves.size() <= known.turnCap());
  }

  private List<Action> tour(Knowledge known) {
    return tour(known, false);
  }

  /** To the nearest key or viewpoint, and on to the next for as long as it need not turn back. */
  private List<Action> tour(Knowledge known, boolean unseenIsOpaque) {
    Vault vault = Vault.of(known);
    visited.set(vault.tile(Walks.here(known)));
    trail.stream().limit(known.turn() - setOut).forEach(visited::set);
    BitGrid opaque = vault.opaque();
    BitGrid unseen = new BitGrid(vault.width, vault.height);
    for (int tile : vault.tiles(tile -> vault.roles[tile] == null && vault.depth(tile) > 0)) {
      unseen.set(tile % vault.width, tile / vault.width, true);
      opaque.set(tile % vault.width, tile / vault.width, unseenIsOpaque);
    }
    Errand errand = new Errand(known);
    IntPredicate worthwhile =
        tile ->
            errand.hasKey(tile)
                || (!visited.get(tile) && shows(opaque, unseen, vault.position(tile)));
    for (boolean more = true; more; ) {
      more = errand.walk(worthwhile, false);
    }
    trail = errand.trail;
    setOut = known.turn();
    return errand.moves;
  }

  private static boolean shows(BitGrid opaque, BitGrid unseen, Position from) {
    int[] rows = new int[FieldOfView.SIDE];
    FieldOfView.cast(opaque, from.x(), from.y(), rows);
    return IntStream.range(0, rows.length)
        .anyMatch(
            row -> (rows[row] & unseen.around(from.x(), from.y() + row - FieldOfView.RADIUS)) != 0);
  }
}
