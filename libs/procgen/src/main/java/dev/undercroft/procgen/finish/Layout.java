package dev.undercroft.procgen.finish;

import dev.undercroft.procgen.grid.Distances;
import dev.undercroft.procgen.grid.Grid;

/**
 * A finished map.
 *
 * @param distances from the stairs up
 */
public record Layout(Grid grid, int stairsUp, int stairsDown, Distances distances) {}
