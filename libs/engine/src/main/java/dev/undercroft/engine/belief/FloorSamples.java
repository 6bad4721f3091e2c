package dev.undercroft.engine.belief;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.FloorMap;

/** Floors of other dungeons of the same ruleset, which stand in for what has not been seen. */
@FunctionalInterface
public interface FloorSamples {
  /** A floor with this number, chosen by the dice alone. */
  FloorMap pick(int floor, Dice dice);
}
