package dev.undercroft.procgen.generator;

import dev.undercroft.engine.Dice;
import dev.undercroft.procgen.grid.Grid;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.procgen.grid.Watcher;

/** Draws raw maps, which may be open at the edge and in pieces. Threads may share one. */
public interface Generator {
  Grid draw(Size size, Dice dice, Watcher watcher);
}
