package dev.undercroft.engine.kinds;

import java.util.Locale;

/** What an achievement shows that an agent can do. */
public enum Ability {
  EXPLORE,
  FIGHT,
  PLAN,
  SURVIVE,
  DEDUCE,
  SNEAK;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
