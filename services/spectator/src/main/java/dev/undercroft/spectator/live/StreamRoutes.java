package dev.undercroft.spectator.live;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Query;
import dev.undercroft.spectator.catalogue.GameLookup;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.catalogue.Seal;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Handler;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Plain Vert.x routes, because a stream needs back-pressure from its connection. {@link StreamApi}
 * describes them.
 */
@Singleton
class StreamRoutes {
  static final int MAX_GAMES = 32;
  static final int MIN_EVERY_MILLIS = 100;
  static final int MAX_EVERY_MILLIS = 60_000;

  private final GameLookup lookup;
  private final Broadcasts broadcasts;

  StreamRoutes(GameLookup lookup, Broadcasts broadcasts) {
    this.lookup = lookup;
    this.broadcasts = broadcasts;
  }

  void install(@Observes Router router) {
    router.get("/api/games/stream").handler(answeringErrors(this::many));
    router.get("/api/games/:id/stream").handler(answeringErrors(this::one));
  }

  private void one(RoutingContext request) {
    Query query = new Query(request.request());
    int after =
        Optional.ofNullable(request.request().getHeader("Last-Event-ID"))
            .filter(id -> !id.isBlank())
            .map(id -> turn("Last-Event-ID", id))
            .orElseGet(() -> query.number("after", Subscription.NO_TURN, 0, Integer.MAX_VALUE));
    Viewer viewer = new Viewer(request, broadcasts, 1, 0, query.flag("calls").orElse(false));
    viewer.when(lookup.any(request.pathParam("id")), game -> viewer.watch(game, after, false));
  }

  private void many(RoutingContext request) {
    Query query = new Query(request.request());
    Map<String, Integer> games = readGames(query.text("games").orElse(""));
    int everyMillis = query.number("everyMs", 0, MIN_EVERY_MILLIS, MAX_EVERY_MILLIS);
    String smooth = query.text("smooth").orElse("");
    Viewer viewer =
        new Viewer(
            request, broadcasts, games.size(), everyMillis, query.flag("calls").orElse(false));
    games.forEach(
        (id, after) ->
            viewer.when(
                ifKnown(id),
                found ->
                    found.ifPresentOrElse(
                        game -> viewer.watch(game, after, everyMillis > 0 && !id.equals(smooth)),
                        () -> viewer.sendMissing(id, null))));
  }

  private Uni<Optional<PublicGame>> ifKnown(String id) {
    return lookup
        .any(id)
        .map(Optional::of)
        .onFailure(failure -> failure instanceof ApiError error && error.status() == 404)
        .recoverWithItem(Optional.empty())
        .onFailure(Seal::caused)
        .recoverWithItem(Optional.empty());
  }

  private static Map<String, Integer> readGames(String list) {
    Map<String, Integer> games = new LinkedHashMap<>();
    for (String game : list.split(",", -1)) {
      String[] parts = game.strip().split(":", 2);
      if (!parts[0].isEmpty()) {
        games.put(parts[0], parts.length == 1 ? Subscription.NO_TURN : turn("games", parts[1]));
      }
    }
    if (games.isEmpty() || games.size() > MAX_GAMES) {
      throw ApiError.invalid("games", "must list 1 to " + MAX_GAMES + " game ids");
    }
    return games;
  }

  private static int turn(String field, String value) {
    return Query.number(field, value, 0, Integer.MAX_VALUE);
  }

  private static Handler<RoutingContext> answeringErrors(Handler<RoutingContext> handler) {
    return request -> {
      try {
        handler.handle(request);
      } catch (RuntimeException failure) {
        ApiError.from(failure).send(request.response());
      }
    };
  }
}
