package dev.undercroft.gateway.routes;

import java.util.Set;

/**
 * One row of the {@link RouteTable}.
 *
 * @param method an HTTP method, or {@link #ANY_METHOD}. A GET route also takes HEAD
 */
public record Route(
    String method,
    PathPattern path,
    Access access,
    Destination destination,
    Cost cost,
    Set<Limit> limits) {
  public static final String ANY_METHOD = "*";

  /** A row whose method and path are written together, as in {@code GET /api/arena}. */
  static Route route(
      String request, Access access, Destination destination, Cost cost, Limit... limits) {
    String[] parts = request.split(" ", 2);
    return new Route(
        parts[0], new PathPattern(parts[1]), access, destination, cost, Set.of(limits));
  }

  public boolean counts(Limit limit) {
    return limits.contains(limit);
  }

  /** Whether it starts something that the quota ledger counts. */
  public boolean takesASlot() {
    return counts(Limit.GAME_QUOTA) || counts(Limit.EXAM_QUOTA) || counts(Limit.REPLACEMENT_QUOTA);
  }

  boolean takes(String requested) {
    return method.equals(requested)
        || method.equals(ANY_METHOD)
        || (method.equals("GET") && requested.equals("HEAD"));
  }

  @Override
  public String toString() {
    return method + " " + path;
  }
}
