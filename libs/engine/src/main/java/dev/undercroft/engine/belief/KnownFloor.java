package dev.undercroft.engine.belief;

import dev.undercroft.engine.Position;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the player knows of one floor. It never changes.
 *
 * @param entry where the player first stood
 * @param looked the tiles that were ever in view, which leaves out those that magic mapped
 * @param clock the turns spent on the floor, by which its traces are dated
 * @param traces every monster that was seen, the dead too, in the order of first sight
 * @param alarm the last great noise
 */
record KnownFloor(
    Chart chart,
    Position entry,
    BitSet looked,
    int clock,
    List<Trace> traces,
    @Nullable Alarm alarm) {

  /** A noise that drew the monsters within a radius of its source towards the player. */
  record Alarm(Position source, int radius, Position player, int at) {
    boolean reaches(Position tile) {
      return source.distance(tile) <= radius;
    }
  }
}
