package dev.undercroft.procgen.level;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Position;
import org.jspecify.annotations.Nullable;

/** A fault that has a place in its file. */
final class LevelFault extends BadInput {
  private static final long serialVersionUID = 1L;

  private final transient Inspection.Fault fault;

  LevelFault(int line, @Nullable Position tile, String cause) {
    super("line " + line + (tile == null ? "" : ", column " + (tile.x() + 1)) + ": " + cause);
    this.fault = new Inspection.Fault(line, tile, cause);
  }

  Inspection.Fault fault() {
    return fault;
  }
}
