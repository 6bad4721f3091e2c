package dev.undercroft.gateway.proxy;

import java.util.Locale;

/** The upstream servers. */
public enum Service {
  SESSIONS,
  MAPGEN,
  SPECTATOR,
  LEADERBOARD,
  KEYCLOAK;

  public String lowerName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The setting that lists its replicas. */
  String setting() {
    return this == KEYCLOAK ? "undercroft.keycloak-url" : "undercroft." + lowerName() + "-urls";
  }
}
