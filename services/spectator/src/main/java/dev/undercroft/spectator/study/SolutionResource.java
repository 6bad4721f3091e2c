package dev.undercroft.spectator.study;

import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.ARRAY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.BOOLEAN;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.service.costs.FairWorkers;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Query;
import dev.undercroft.spectator.catalogue.GameLookup;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.FrameEvent;
import dev.undercroft.spectator.playback.Recordings;
import dev.undercroft.spectator.playback.Seeker;
import dev.undercroft.spectator.playback.TurnEvent;
import dev.undercroft.trials.Trials;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** What the solver plays in a trial that has ended. */
@Path("/api/games")
@Tag(name = "Spectating")
@Produces(MediaType.APPLICATION_JSON)
public class SolutionResource {
  private static final int CACHED = 2000;

  /** The solver's actions, and their frames as the frames route gives them. */
  record TrialSolution(
      @Schema(type = ARRAY, implementation = Object.class, description = "As in the agent API.")
          List<JsonNode> actions,
      FrameEvent start,
      List<TurnEvent> turns) {}

  private final GameLookup lookup;
  private final Recordings recordings;
  private final Seeker seeker;

  /** A solver may search for a second or two, so it delays no other work on games. */
  private final FairWorkers solver = new FairWorkers("solutions", 1, 64);

  private final Cache<UUID, List<Action>> solved =
      Caffeine.newBuilder().maximumSize(CACHED).build();

  SolutionResource(GameLookup lookup, Recordings recordings, Seeker seeker) {
    this.lookup = lookup;
    this.recordings = recordings;
    this.seeker = seeker;
  }

  @GET
  @Path("{id}/solution")
  @Operation(
      operationId = "getSolution",
      summary = "The solver's way through a trial that has ended")
  @Parameter(
      name = "reveal",
      in = QUERY,
      description = "Show the whole map and what each monster knew.",
      schema = @Schema(type = BOOLEAN, defaultValue = "false"))
  @APIResponse(
      responseCode = "200",
      description = "The solution.",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = TrialSolution.class)))
  @APIResponse(responseCode = "404", description = "No such game, or it is not a trial.")
  @APIResponse(responseCode = "409", description = "The trial is still running.")
  public Uni<byte[]> solution(@PathParam("id") String id, @Context HttpServerRequest request) {
    boolean reveal = new Query(request).flag("reveal").orElse(false);
    RequestCost cost = RequestCost.of(request);
    return lookup
        .any(id)
        .invoke(SolutionResource::requireTrial)
        .chain(game -> game.finished() ? Uni.createFrom().item(game) : lookup.finished(id))
        .chain(game -> solver.call(cost, () -> encode(game, reveal, cost)));
  }

  private static void requireTrial(PublicGame game) {
    if (game.trial() == null) {
      throw ApiError.of(404, "Only a trial has a solution.");
    }
  }

  private byte[] encode(PublicGame game, boolean reveal, RequestCost cost) {
    List<Action> actions =
        solved.get(
            game.gameId(),
            id -> Trials.solve(Rulesets.trials(), recordings.dungeonOf(game)).actions());
    FramePage frames =
        FramePage.of(game, seeker.playedInstead(game, 0, actions, reveal, cost), cost);
    List<JsonNode> played = frames.turns().stream().map(TurnEvent::action).toList();
    return Json.encodeToBuffer(new TrialSolution(played, frames.start(), frames.turns()))
        .getBytes();
  }
}
