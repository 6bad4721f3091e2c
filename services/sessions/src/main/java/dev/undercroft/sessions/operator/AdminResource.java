package dev.undercroft.sessions.operator;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.Ending;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.sessions.games.GameIds;
import dev.undercroft.sessions.play.Access;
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
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** What an admin may do to any game. The gateway checks the role. */
@Path("/api/admin/sessions")
@Tag(name = "Admin")
public class AdminResource {
  record EndedGame(UUID gameId, @Schema(ref = "Outcome") JsonNode outcome) {}

  private final LiveGames games;

  AdminResource(LiveGames games) {
    this.games = games;
  }

  @POST
  @Path("games/{id}/end")
  @Operation(operationId = "endGame", summary = "End any running game")
  @APIResponse(
      responseCode = "200",
      description = "It has ended, as abandoned.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = EndedGame.class)))
  @APIResponse(responseCode = "404", description = "Nothing has that id.")
  @APIResponse(responseCode = "409", ref = "GameEnded")
  public Uni<Response> end(@PathParam("id") String id, @Context HttpServerRequest http) {
    return games.play(
        Access.byArena(GameIds.parse(id), RequestCost.of(http)),
        RequestId.of(http.getHeader(GatewayHeaders.IDEMPOTENCY_KEY), "end", null),
        Command.end(Ending.DISCONNECTED, AdminResource::ended));
  }

  private static Response ended(LiveGame live) {
    return Answers.json(live, new EndedGame(live.id(), OutcomeJson.write(live.game().outcome())));
  }
}
