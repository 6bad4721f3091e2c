package dev.undercroft.engine.belief;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.kinds.Role;
import java.util.HashMap;
import java.util.Map;

/**
 * What a careful player remembers beyond one turn's {@link Knowledge}: the monsters that went out
 * of sight, what each has spent, and the floors that were left.
 */
public final class Recollection {
  private final Map<Integer, FloorMemory> floors = new HashMap<>();

  /** An independent one that remembers the same. */
  public Recollection copy() {
    var copy = new Recollection();
    floors.forEach((number, floor) -> copy.floors.put(number, new FloorMemory(floor)));
    return copy;
  }

  /** Call it once a turn, in order. */
  public void watch(Knowledge known) {
    PlayerState player = known.player();
    FloorMemory floor = floors.computeIfAbsent(known.floor(), unused -> new FloorMemory(known));
    boolean moved = floor.watch(known, player);
    Role underfoot = known.role(player.x(), player.y());
    // Knowledge holds only the current floor, so one that may be left is charted beforehand.
    if (moved && (underfoot == Role.STAIRS_DOWN || underfoot == Role.STAIRS_UP)) {
      floor.keepChart(known);
    }
  }

  /**
   * The games that the player could be in now.
   *
   * @param known as last watched. It must not change while the belief is in use
   */
  public Belief belief(Knowledge known, FloorSamples samples) {
    Map<Integer, KnownFloor> visited = new HashMap<>();
    floors.forEach(
        (number, floor) -> {
          Chart chart = number == known.floor() ? Chart.of(known) : floor.keptChart();
          if (chart != null) {
            visited.put(number, floor.recall(chart));
          }
        });
    return new Belief(known, visited, samples);
  }
}
