package dev.undercroft.engine;

import java.util.Locale;

/** How much a monster has noticed. A blow on one that isn't hunting or fleeing counts more. */
public enum Awareness {
  ASLEEP,
  UNAWARE,
  HUNTING,
  FLEEING;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
