package dev.undercroft.gateway.proxy;

import java.util.Locale;

/** What stands behind the gateway. */
public enum Service {
  SESSIONS,
  MAPGEN,
  SPECTATOR,
  LEADERBOARD,
  KEYCLOAK;

  public String lowerName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The setting that lists its copies. */
  String setting() {
    return this == KEYCLOAK ? "undercroft.keycloak-url" : "undercroft." + lowerName() + "-urls";
  }
}
