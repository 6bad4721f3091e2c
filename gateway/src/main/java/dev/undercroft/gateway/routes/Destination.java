package dev.undercroft.gateway.routes;

/** What answers a route. */
public enum Destination {
  SESSIONS,
  MAPGEN,
  SPECTATOR,
  LEADERBOARD,
  KEYCLOAK,
  /** The static files of Keycloak's pages. */
  THEME_FILES,
  /** One of the gateway's own JAX-RS resources. */
  RESOURCE,
  HEALTH,
  KEY_QUOTA,
  MCP,
  /** Quarkus's health checks and metrics. */
  MANAGEMENT,
  API_DOCS,
  WEB_APP,
  /** A 404. */
  NOT_FOUND,
  /** A 405. */
  WRONG_METHOD
}
