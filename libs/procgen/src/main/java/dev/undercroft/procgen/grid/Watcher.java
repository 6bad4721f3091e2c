package dev.undercroft.procgen.grid;

/** Follows a map as it is made. It never changes the map. */
public interface Watcher {
  Watcher NONE = new Watcher() {};

  /** In a step, the line along which a space was split. */
  byte SPLIT = ':';

  /** In a step, a tile of the wave that is not yet decided. */
  byte UNDECIDED = '?';

  /** Whether pictures of the steps are worth drawing. */
  default boolean wantsSteps() {
    return false;
  }

  /** Work starts, or starts again after a map that would not do. */
  default void begin() {}

  default void step(String caption, Grid picture) {}

  /** Called often during long work, which a watcher stops by throwing. */
  default void stillWorking() {}
}
