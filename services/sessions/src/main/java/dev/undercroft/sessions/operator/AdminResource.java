package dev.undercroft.sessions.operator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Ending;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.sessions.games.GameIds;
import dev.undercroft.sessions.play.Command;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.sessions.play.LiveGames;
import dev.undercroft.sessions.requests.Answers;
import dev.undercroft.sessions.turnlog.RequestId;
import dev.undercroft.views.wire.OutcomeJson;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** What an admin may do to any game. The gateway checks the role. */
@Path("/api/admin/sessions")
public class AdminResource {
  private final LiveGames games;

  AdminResource(LiveGames games) {
    this.games = games;
  }

  @POST
  @Path("games/{id}/end")
  public Uni<Response> end(String id, HttpServerRequest http) {
    return games.play(
        LiveGames.Access.byArena(GameIds.parse(id)),
        RequestId.of(http.getHeader(GatewayHeaders.IDEMPOTENCY_KEY), "end", null),
        Command.end(Ending.DISCONNECTED, AdminResource::ended));
  }

  private static Response ended(LiveGame live) {
    return Answers.json(
        live,
        Answers.object()
            .put("gameId", live.id().toString())
            .<ObjectNode>set("outcome", OutcomeJson.write(live.game().outcome())));
  }
}
