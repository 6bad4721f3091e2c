package dev.undercroft.gateway.routes;

import static dev.undercroft.gateway.routes.Access.ADMIN;
import static dev.undercroft.gateway.routes.Access.ANYONE;
import static dev.undercroft.gateway.routes.Access.KEY;
import static dev.undercroft.gateway.routes.Access.ORGANISER;
import static dev.undercroft.gateway.routes.Access.PLAYER;
import static dev.undercroft.gateway.routes.Access.SAME_ORIGIN;
import static dev.undercroft.gateway.routes.Access.SECRET;
import static dev.undercroft.gateway.routes.Cost.BACKGROUND;
import static dev.undercroft.gateway.routes.Cost.HEAVY;
import static dev.undercroft.gateway.routes.Cost.LIGHT;
import static dev.undercroft.gateway.routes.Cost.LOOK;
import static dev.undercroft.gateway.routes.Cost.NEW_GAME;
import static dev.undercroft.gateway.routes.Cost.STREAM;
import static dev.undercroft.gateway.routes.Cost.TURN;
import static dev.undercroft.gateway.routes.Destination.API_DOCS;
import static dev.undercroft.gateway.routes.Destination.HEALTH;
import static dev.undercroft.gateway.routes.Destination.KEYCLOAK;
import static dev.undercroft.gateway.routes.Destination.KEY_QUOTA;
import static dev.undercroft.gateway.routes.Destination.LEADERBOARD;
import static dev.undercroft.gateway.routes.Destination.MANAGEMENT;
import static dev.undercroft.gateway.routes.Destination.MAPGEN;
import static dev.undercroft.gateway.routes.Destination.MCP;
import static dev.undercroft.gateway.routes.Destination.NOT_FOUND;
import static dev.undercroft.gateway.routes.Destination.RESOURCE;
import static dev.undercroft.gateway.routes.Destination.SESSIONS;
import static dev.undercroft.gateway.routes.Destination.SPECTATOR;
import static dev.undercroft.gateway.routes.Destination.THEME_FILES;
import static dev.undercroft.gateway.routes.Destination.WEB_APP;
import static dev.undercroft.gateway.routes.Destination.WRONG_METHOD;
import static dev.undercroft.gateway.routes.Limit.AUDIENCE;
import static dev.undercroft.gateway.routes.Limit.EXAM_QUOTA;
import static dev.undercroft.gateway.routes.Limit.GAME_QUOTA;
import static dev.undercroft.gateway.routes.Limit.NEW_GUESTS;
import static dev.undercroft.gateway.routes.Limit.REPLACEMENT_QUOTA;
import static dev.undercroft.gateway.routes.Limit.SIGN_INS;
import static dev.undercroft.gateway.routes.Limit.STREAMS;
import static dev.undercroft.gateway.routes.Route.route;

import java.util.List;
import java.util.Set;

/**
 * Every route of the arena: who may call it, what answers it, what it costs and which limits it
 * counts against. No request reaches a service or a resource without a row here. The first matching
 * row wins.
 */
public final class RouteTable {
  private static final String REALM = "/auth/realms/undercroft";

  /** The hot path, so it is matched first. */
  public static final Route ACTION =
      route("POST /api/agent/games/{id}/action", KEY, SESSIONS, TURN);

  /** It makes up to a hundred dungeons, so it may take longer than any other request. */
  public static final Route CREATE_CONTEST =
      route("POST /api/organiser/contests", ORGANISER, SESSIONS, HEAVY);

  public static final Route DELETE_CONTEST =
      route("DELETE /api/organiser/contests/{id}", ORGANISER, SESSIONS, LIGHT);

  public static final List<Route> ROUTES =
      List.of(
          // Playing
          ACTION,
          route("POST /api/agent/games/{id}/input", KEY, SESSIONS, TURN),
          route("POST /api/agent/games", KEY, SESSIONS, NEW_GAME, GAME_QUOTA),
          route("GET /api/agent/games", KEY, SESSIONS, LIGHT),
          route("GET /api/agent/games/{id}", KEY, SESSIONS, LOOK),
          // A game that is not in memory is played again before it can be ended.
          route("POST /api/agent/games/{id}/abandon", KEY, SESSIONS, LOOK),
          route("POST /api/agent/games/{id}/fork", KEY, SESSIONS, NEW_GAME, GAME_QUOTA),
          route("POST /api/agent/games/{id}/replace", KEY, SESSIONS, NEW_GAME, REPLACEMENT_QUOTA),
          route("GET /api/agent/games/{id}/scene", KEY, SESSIONS, LOOK),
          route("GET /api/agent/games/{id}/affordances", KEY, SESSIONS, LOOK),
          route("GET /api/agent/games/{id}/screenshot", KEY, SESSIONS, HEAVY),
          route("GET /api/agent/games/{id}/wait", KEY, SESSIONS, STREAM, STREAMS),
          route("GET /api/agent/quota", KEY, KEY_QUOTA, LIGHT),
          route("GET /api/agent/health", ANYONE, HEALTH, LIGHT),
          route("GET /api/agent/metadata", ANYONE, SESSIONS, LIGHT, AUDIENCE),
          route("GET /api/rulesets", ANYONE, SESSIONS, LIGHT),
          route("GET /llms.txt", ANYONE, SESSIONS, LIGHT),
          // A tool spends the budgets of the route that it calls.
          route("* /mcp", KEY, MCP, LIGHT),

          // Trials and exams. An exam is charged as it starts, for all of its trials.
          route("GET /api/trials", ANYONE, SESSIONS, LIGHT),
          route("POST /api/agent/exams", KEY, SESSIONS, NEW_GAME, EXAM_QUOTA),
          route("GET /api/agent/exams", KEY, SESSIONS, LIGHT),
          route("GET /api/agent/exams/{id}", KEY, SESSIONS, HEAVY),
          route("POST /api/agent/exams/{id}/next", KEY, SESSIONS, NEW_GAME),
          route("GET /api/trials/leaderboard", ANYONE, LEADERBOARD, HEAVY),
          route("GET /api/exams/{id}", ANYONE, LEADERBOARD, HEAVY),
          route("GET /api/games/{id}/solution", ANYONE, SPECTATOR, HEAVY),

          // Contests
          route("GET /api/contests", ANYONE, SESSIONS, LIGHT),
          route("GET /api/contests/{id}", ANYONE, SESSIONS, LIGHT, AUDIENCE),
          route("GET /api/contests/{id}/results", ANYONE, SESSIONS, LOOK),
          route("GET /api/contests/{id}/standings.csv", ANYONE, SESSIONS, LOOK),
          route("GET /api/contests/{id}/archive", ANYONE, SESSIONS, HEAVY),
          route("GET /api/agent/contests", KEY, SESSIONS, LIGHT),
          route("GET /api/agent/contests/{id}", KEY, SESSIONS, LIGHT),
          CREATE_CONTEST,
          route("GET /api/organiser/contests", ORGANISER, SESSIONS, LIGHT),
          route("GET /api/organiser/contests/{id}", ORGANISER, SESSIONS, LIGHT),
          route("PATCH /api/organiser/contests/{id}", ORGANISER, SESSIONS, LIGHT),
          DELETE_CONTEST,
          route("POST /api/organiser/contests/{id}/close", ORGANISER, SESSIONS, HEAVY),
          route("GET /api/organiser/contests/{id}/games/{gameId}/frame", ORGANISER, SESSIONS, LOOK),
          route("GET /api/organiser/contests/{id}/roster", ORGANISER, RESOURCE, LIGHT),
          route("POST /api/organiser/contests/{id}/roster", ORGANISER, RESOURCE, LIGHT),
          route(
              "POST /api/organiser/contests/{id}/roster/{teamId}/key", ORGANISER, RESOURCE, LIGHT),
          route("DELETE /api/organiser/contests/{id}/roster/{teamId}", ORGANISER, RESOURCE, LIGHT),

          // Watching
          route("GET /api/games", ANYONE, SPECTATOR, LIGHT),
          route("GET /api/games/stream", ANYONE, SPECTATOR, STREAM, STREAMS),
          route("GET /api/games/{id}", ANYONE, SPECTATOR, LIGHT),
          route("GET /api/games/{id}/stream", ANYONE, SPECTATOR, STREAM, STREAMS),
          route("GET /api/games/{id}/replay", ANYONE, SPECTATOR, HEAVY),
          route("GET /api/games/{id}/frames", ANYONE, SPECTATOR, HEAVY),
          route("GET /api/games/{id}/timeline", ANYONE, SPECTATOR, HEAVY),
          route("GET /api/games/{id}/review", ANYONE, SPECTATOR, BACKGROUND),
          route("GET /api/games/{id}/review/line", ANYONE, SPECTATOR, HEAVY),
          route("GET /api/causes", ANYONE, SPECTATOR, HEAVY),
          route("GET /api/games/{id}/calls", ANYONE, SPECTATOR, LOOK),
          route("GET /api/games/{id}/calls/{index}", ANYONE, SPECTATOR, LOOK),
          route("GET /api/games/{id}/prompt", ANYONE, SPECTATOR, HEAVY),
          route("GET /api/games/{id}/picture.png", ANYONE, SPECTATOR, HEAVY),
          route("GET /api/games/{id}/replay.gif", ANYONE, SPECTATOR, HEAVY),
          route("GET /api/atlas", ANYONE, SPECTATOR, LIGHT),

          // Races
          route("GET /api/races", ANYONE, SPECTATOR, HEAVY),
          route("GET /api/races/recent", ANYONE, SPECTATOR, LOOK),
          route("GET /api/races/suites/{name}", ANYONE, SPECTATOR, HEAVY),
          route("GET /api/games/{id}/samples", ANYONE, SPECTATOR, HEAVY),
          route("GET /api/games/{id}/rivals", ANYONE, SPECTATOR, HEAVY),

          // Rankings
          route("GET /api/leaderboard", ANYONE, LEADERBOARD, HEAVY),
          route("GET /api/leaderboard/models", ANYONE, LEADERBOARD, HEAVY),
          route("GET /api/leaderboard/runs", ANYONE, LEADERBOARD, HEAVY),
          route("GET /api/leaderboard/rulesets", ANYONE, LEADERBOARD, LIGHT),
          route("GET /api/leaderboard/suites", ANYONE, LEADERBOARD, LIGHT),
          route("GET /api/leaderboard/compare", ANYONE, LEADERBOARD, HEAVY),
          route("GET /api/leaderboard/entries/{entryId}", ANYONE, LEADERBOARD, HEAVY),
          route("GET /api/leaderboard/entries/{entryId}/results", ANYONE, LEADERBOARD, HEAVY),
          route("GET /api/leaderboard/entries/{entryId}/badge.svg", ANYONE, LEADERBOARD, HEAVY),
          route("GET /api/agents/{name}", ANYONE, LEADERBOARD, HEAVY),
          route("GET /api/agents/{name}/badge.svg", ANYONE, LEADERBOARD, HEAVY),

          // Maps
          route("GET /api/maps/generators", ANYONE, MAPGEN, LIGHT),
          route("GET /api/maps/preview", ANYONE, MAPGEN, HEAVY),
          route("GET /api/maps/steps", ANYONE, MAPGEN, HEAVY),
          route("POST /api/levels/check", ANYONE, SESSIONS, HEAVY),

          // Getting in
          route("GET /api/arena", ANYONE, RESOURCE, LIGHT, AUDIENCE),
          route("POST /api/guests", SAME_ORIGIN, RESOURCE, LIGHT, NEW_GUESTS),

          // A person's own account
          route("GET /api/account", PLAYER, RESOURCE, LIGHT),
          route("DELETE /api/account", PLAYER, RESOURCE, LIGHT),
          route("PUT /api/account/application", PLAYER, RESOURCE, LIGHT),
          route("PUT /api/account/quota-request", PLAYER, RESOURCE, LIGHT),
          route("GET /api/account/budgets", PLAYER, RESOURCE, LIGHT),
          route("GET /api/account/export", PLAYER, RESOURCE, LIGHT),
          route("GET /api/account/keys", PLAYER, RESOURCE, LIGHT),
          route("POST /api/account/keys", PLAYER, RESOURCE, LIGHT),
          route("PATCH /api/account/keys/{id}", PLAYER, RESOURCE, LIGHT),
          route("DELETE /api/account/keys/{id}", PLAYER, RESOURCE, LIGHT),
          route("POST /api/account/keys/{id}/rotate", PLAYER, RESOURCE, LIGHT),
          route("PATCH /api/account/agents/{id}", PLAYER, RESOURCE, LIGHT),
          route("POST /api/account/play", PLAYER, RESOURCE, LIGHT),
          route("GET /api/account/games", PLAYER, RESOURCE, LIGHT),
          route("POST /api/account/games/{id}/abandon", PLAYER, RESOURCE, LOOK),

          // Administration
          route("GET /api/admin/keys", ADMIN, RESOURCE, LIGHT),
          route("POST /api/admin/keys", ADMIN, RESOURCE, LIGHT),
          route("PATCH /api/admin/keys/{id}", ADMIN, RESOURCE, LIGHT),
          route("DELETE /api/admin/keys/{id}", ADMIN, RESOURCE, LIGHT),
          route("GET /api/admin/accounts", ADMIN, RESOURCE, LIGHT),
          route("POST /api/admin/accounts/{id}/approve", ADMIN, RESOURCE, LIGHT),
          route("POST /api/admin/accounts/{id}/reject", ADMIN, RESOURCE, LIGHT),
          route("POST /api/admin/accounts/{id}/suspend", ADMIN, RESOURCE, LIGHT),
          route("POST /api/admin/accounts/{id}/reinstate", ADMIN, RESOURCE, LIGHT),
          route("PUT /api/admin/accounts/{id}/quota", ADMIN, RESOURCE, LIGHT),
          route("PUT /api/admin/accounts/{id}/admin", ADMIN, RESOURCE, LIGHT),
          route("PUT /api/admin/accounts/{id}/organiser", ADMIN, RESOURCE, LIGHT),
          route("POST /api/admin/accounts/{id}/password", ADMIN, RESOURCE, LIGHT),
          route("GET /api/admin/agents", ADMIN, RESOURCE, LIGHT),
          route("PUT /api/admin/agents/{id}/hidden", ADMIN, RESOURCE, LIGHT),
          route("PUT /api/admin/sign-up", ADMIN, RESOURCE, LIGHT),
          route("GET /api/admin/audit", ADMIN, RESOURCE, LIGHT),
          route("GET /api/admin/budgets", ADMIN, RESOURCE, LIGHT),
          route("GET /api/admin/system", ADMIN, RESOURCE, LIGHT),
          route("GET /api/admin/system/dead-letters", ADMIN, RESOURCE, LIGHT),
          route("POST /api/admin/sessions/games/{id}/end", ADMIN, SESSIONS, LIGHT),
          route("PUT /api/admin/spectator/games/{id}/reasoning", ADMIN, SPECTATOR, LIGHT),
          route("PUT /api/admin/leaderboard/games/{gameId}/exclusion", ADMIN, LEADERBOARD, LIGHT),
          route(
              "DELETE /api/admin/leaderboard/games/{gameId}/exclusion", ADMIN, LEADERBOARD, LIGHT),
          route("PUT /api/admin/leaderboard/entries/{entryId}/vouch", ADMIN, LEADERBOARD, LIGHT),
          route("GET /api/admin/leaderboard/rebuild", ADMIN, LEADERBOARD, LIGHT),
          route("POST /api/admin/leaderboard/rebuild", ADMIN, LEADERBOARD, LIGHT),

          // Signing in. Keycloak's consoles, its other APIs and its master realm stay private.
          route("POST " + REALM + "/login-actions/**", ANYONE, KEYCLOAK, LIGHT, SIGN_INS),
          route("* " + REALM + "/login-actions/**", ANYONE, KEYCLOAK, LIGHT),
          route("* " + REALM + "/protocol/openid-connect/**", ANYONE, KEYCLOAK, LIGHT),
          route("* " + REALM + "/.well-known/**", ANYONE, KEYCLOAK, LIGHT),
          route("GET /auth/resources/**", ANYONE, THEME_FILES, LIGHT),

          // Documentation and monitoring
          route("GET /agent-api-openapi.yaml", ANYONE, API_DOCS, LIGHT),
          route("GET /agent-api-docs", ANYONE, API_DOCS, LIGHT),
          route("GET /agent-api-docs/start.js", ANYONE, API_DOCS, LIGHT),
          route("GET /agent-api-docs/swagger-ui.css", ANYONE, API_DOCS, LIGHT),
          route("GET /agent-api-docs/swagger-ui-bundle.js", ANYONE, API_DOCS, LIGHT),
          route("GET /agent-api-docs/undercroft-0.1.0-py3-none-any.whl", ANYONE, API_DOCS, LIGHT),
          route("* /q/**", SECRET, MANAGEMENT, LIGHT));

  /** For the paths that no route has. A caller is checked before it learns that one is unknown. */
  private static final List<Route> FALLBACKS =
      List.of(
          route("* /api/agent/**", KEY, NOT_FOUND, LIGHT),
          route("* /api/account/**", PLAYER, NOT_FOUND, LIGHT),
          route("* /api/organiser/**", ORGANISER, NOT_FOUND, LIGHT),
          route("* /api/admin/**", ADMIN, NOT_FOUND, LIGHT),
          route("* /api/**", ANYONE, NOT_FOUND, LIGHT),
          route("* /auth/**", ANYONE, NOT_FOUND, LIGHT),
          route("* /**", ANYONE, WEB_APP, LIGHT, AUDIENCE));

  private RouteTable() {}

  /** The row for a request. Every request has one, if only one that refuses it. */
  public static Route find(String method, String path) {
    List<String> segments = PathPattern.segmentsOf(path);
    for (Route route : ROUTES) {
      if (route.takes(method) && route.path().matches(segments)) {
        return route;
      }
    }
    List<Route> samePath = matching(ROUTES, segments);
    if (samePath.isEmpty()) {
      return matching(FALLBACKS, segments).get(0);
    }
    // JAX-RS answers OPTIONS by itself, without calling the resource.
    Route sibling = samePath.get(0);
    Destination destination = method.equals("OPTIONS") ? sibling.destination() : WRONG_METHOD;
    return new Route(method, sibling.path(), sibling.access(), destination, LIGHT, Set.of());
  }

  /** The methods that a path takes, for the {@code Allow} header of a 405. */
  public static List<String> methodsOf(String path) {
    return matching(ROUTES, PathPattern.segmentsOf(path)).stream()
        .map(route -> route.method().equals("GET") ? "GET, HEAD" : route.method())
        .distinct()
        .toList();
  }

  private static List<Route> matching(List<Route> routes, List<String> segments) {
    return routes.stream().filter(route -> route.path().matches(segments)).toList();
  }
}
