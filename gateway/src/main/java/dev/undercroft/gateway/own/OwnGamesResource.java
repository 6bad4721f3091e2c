package dev.undercroft.gateway.own;

import dev.undercroft.gateway.proxy.Answer;
import dev.undercroft.gateway.signin.Person;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** The games that hold an account's slots. */
@Path("/api/account/games")
@Tag(name = "Account")
public class OwnGamesResource {
  record OwnGameList(List<OwnGame> games) {}

  record AbandonedOwnGame(
      UUID gameId, @Schema(enumeration = "abandoned") String status, int floor, int turns) {}

  private final OwnGames games;

  OwnGamesResource(OwnGames games) {
    this.games = games;
  }

  @GET
  @Operation(
      operationId = "listOwnOpenGames",
      summary = "The open games of all the account's agents")
  @APIResponse(responseCode = "200", description = "The games.")
  public Uni<OwnGameList> open(@Context RoutingContext request) {
    return games.open(Person.of(request).id()).map(OwnGameList::new);
  }

  @POST
  @Path("{id}/abandon")
  @Operation(operationId = "abandonOwnGame", summary = "Give up an open game")
  @APIResponse(responseCode = "200", description = "The game has ended.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  @APIResponse(responseCode = "409", description = "The game had already ended.")
  public Uni<AbandonedOwnGame> abandon(@RestPath String id, @Context RoutingContext request) {
    return games
        .abandon(Person.of(request).id(), Ids.parse(id, "game"))
        .map(OwnGamesResource::body);
  }

  private static AbandonedOwnGame body(Answer answer) {
    if (answer.status() == 409) {
      throw ApiError.of(409, answer.error());
    }
    return answer.as(AbandonedOwnGame.class);
  }
}
