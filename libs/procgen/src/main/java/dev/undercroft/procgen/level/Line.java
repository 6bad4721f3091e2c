package dev.undercroft.procgen.level;

import dev.undercroft.engine.BadInput;

/** A line of a level file, numbered from 1. */
record Line(int number, String text) {
  BadInput fault(String cause) {
    return new LevelFault(number, null, cause);
  }

  Inspection.Row asRow() {
    return new Inspection.Row(number, text);
  }

  Line with(String other) {
    return new Line(number, other);
  }
}
