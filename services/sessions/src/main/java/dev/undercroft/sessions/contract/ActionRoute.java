package dev.undercroft.sessions.contract;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.JsonBodies;
import dev.undercroft.sessions.play.Access;
import dev.undercroft.sessions.play.Command.Effect;
import dev.undercroft.sessions.play.GameWorkers;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.sessions.play.LiveGames;
import dev.undercroft.sessions.requests.AgentRequest;
import dev.undercroft.views.wire.ActionJson;
import dev.undercroft.views.wire.ActionRequest;
import dev.undercroft.views.wire.ObservationJson;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;

/**
 * Plays one action. Nearly every request is this one, and the REST framework would cost it twice
 * what the rules do, so it is a plain Vert.x route. {@link ActionApi} describes it.
 */
@Singleton
class ActionRoute {
  private static final CharSequence JSON = HttpHeaders.createOptimized("application/json");

  private final LiveGames games;
  private final GameWorkers workers;

  private record Turn(Buffer state, Map<String, String> headers) {
    static Turn of(LiveGame live) {
      byte[] state = ObservationJson.answer(live.game().knowledge());
      return new Turn(Buffer.buffer(state), live.endedHeader());
    }

    void send(HttpServerResponse response) {
      if (!response.closed()) {
        headers.forEach(response::putHeader);
        response.putHeader(HttpHeaders.CONTENT_TYPE, JSON).end(state);
      }
    }
  }

  ActionRoute(LiveGames games, GameWorkers workers) {
    this.games = games;
    this.workers = workers;
  }

  void install(@Observes StartupEvent unused, Router router) {
    router.route("/api/agent/games/:id/action").handler(this::receive);
  }

  /** The gateway has bounded the body, and only the gateway gets this far. */
  private void receive(RoutingContext context) {
    HttpServerResponse response = context.response();
    context
        .request()
        .body()
        .onSuccess(
            body ->
                Uni.createFrom()
                    .deferred(() -> act(context, body.getBytes()))
                    .subscribe()
                    .with(
                        turn -> turn.send(response),
                        failure -> ApiError.from(failure).send(response)));
    context.request().resume();
  }

  private Uni<Turn> act(RoutingContext context, byte[] body) {
    HttpServerRequest http = context.request();
    if (!http.method().equals(HttpMethod.POST)) {
      throw ApiError.wrongMethod().header("Allow", "POST");
    }
    var request = AgentRequest.of(http);
    Access access = request.accessTo(context.pathParam("id"));
    return workers.readBody(
        body,
        request.cost(),
        () -> {
          ActionRequest action = ActionJson.readRequest(JsonBodies.object(body));
          return games.play(access, request.id("action", body), live -> play(live, action));
        });
  }

  private static Effect<Turn> play(LiveGame live, ActionRequest request) {
    live.requireTurn(request.expectedTurn());
    live.requireRoomForTurns();
    live.requireAllowed(request.action());
    live.game().play(request.action());
    return Effect.of(List.of(request.action()), request.reasoning(), Turn::of);
  }
}
