package dev.undercroft.sessions.organising;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.identity.Organiser;
import dev.undercroft.sessions.contests.StoredContest;
import dev.undercroft.sessions.games.GameStore;
import dev.undercroft.sessions.play.Access;
import dev.undercroft.sessions.play.LiveGames;
import dev.undercroft.views.frame.Frames;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import jakarta.ws.rs.GET;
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

/** Shows an organiser what a player knows. The spectator shows a sealed game to nobody. */
@Path("/api/organiser/contests/{id}/games/{gameId}/frame")
@Tag(name = "Contests")
public class WatchResource {
  private final Organising organising;
  private final GameStore store;
  private final LiveGames games;

  WatchResource(Organising organising, GameStore store, LiveGames games) {
    this.organising = organising;
    this.store = store;
    this.games = games;
  }

  @GET
  @Operation(
      operationId = "watchContestGame",
      summary = "What the player of one of the contest's games knows now",
      description = "For the contest's own organiser alone. Any other admin could enter it.")
  @APIResponse(
      responseCode = "200",
      description = "The game's latest frame.",
      content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(ref = "Frame")))
  @APIResponse(responseCode = "403", ref = "AnothersContest")
  @APIResponse(responseCode = "404", description = "No such contest, or no such game in it.")
  @APIResponse(
      responseCode = "409",
      description = "The standings are frozen, and a frame shows a score.")
  public Uni<Response> frame(
      @PathParam("id") String id,
      @PathParam("gameId") String gameId,
      @Context HttpServerRequest http) {
    var asThemselves = new Organiser(Organising.organiserOf(http).accountId(), false);
    return organising
        .own(asThemselves, id)
        .chain(contest -> gameIn(contest, Ids.parse(gameId, "game")))
        .chain(
            game ->
                games.readSlowly(
                    Access.byArena(game, RequestCost.of(http)),
                    live -> Json.encodeToBuffer(Frames.of(live.game().knowledge()).json())))
        .map(frame -> Response.ok(frame, APPLICATION_JSON).build());
  }

  private Uni<UUID> gameIn(StoredContest contest, UUID gameId) {
    if (contest.frozen()) {
      throw ApiError.of(
          409, "The standings are frozen, so no game can be watched until the close.");
    }
    return store
        .find(gameId)
        .map(
            found ->
                found
                    .map(game -> game.header().contest())
                    .filter(tag -> tag.contestId().equals(contest.id()))
                    .map(tag -> gameId)
                    .orElseThrow(() -> Ids.noSuch("game")));
  }
}
