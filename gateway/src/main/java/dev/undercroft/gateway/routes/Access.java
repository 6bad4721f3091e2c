package dev.undercroft.gateway.routes;

/**
 * Who may call a route. This also picks the rate limit: a request with a key counts against the
 * key, and any other against its address.
 */
public enum Access {
  ANYONE,
  /** Anyone, except a page of another origin. */
  SAME_ORIGIN,
  /** The bearer of a working key. */
  KEY,
  /** A signed-in person. */
  PLAYER,
  /** A signed-in organiser or admin. Each change is written to the audit log. */
  ORGANISER,
  /** A signed-in person with the admin role. Each change is written to the audit log. */
  ADMIN,
  /**
   * A caller that knows the gateway's secret. Prometheus has a token that opens the metrics alone.
   */
  SECRET
}
