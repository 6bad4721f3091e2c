package dev.undercroft.spectator.study;

import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.BOOLEAN;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.INTEGER;

import dev.undercroft.replay.ReplayJson;
import dev.undercroft.service.costs.FairWorkers;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.Query;
import dev.undercroft.spectator.catalogue.GameLookup;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.GameWorkers;
import dev.undercroft.spectator.playback.Seeker;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A game's past: its replay file, any range of its frames, and its timeline. */
@Path("/api/games")
@Tag(name = "Spectating")
@Produces(MediaType.APPLICATION_JSON)
public class StudyResource {
  private static final int DEFAULT_TURNS = 100;
  private static final int MAX_TURNS = 500;

  private final GameLookup lookup;
  private final Replays replays;
  private final Timelines timelines;
  private final Seeker seeker;
  private final GameWorkers workers;

  /** One thread, because a replay is built whole in memory. */
  private final FairWorkers replayWriter = new FairWorkers("replays", 1, 256);

  StudyResource(
      GameLookup lookup, Replays replays, Timelines timelines, Seeker seeker, GameWorkers workers) {
    this.lookup = lookup;
    this.replays = replays;
    this.timelines = timelines;
    this.seeker = seeker;
    this.workers = workers;
  }

  @GET
  @Path("{id}/replay")
  @Operation(
      operationId = "getReplay",
      summary = "The replay file of a finished game, as `undercroft verify` reads it")
  @APIResponse(
      responseCode = "200",
      description = "The replay.",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = ReplaySchema.class)))
  @APIResponse(responseCode = "404", description = "No such game.")
  @APIResponse(responseCode = "409", description = "The game is still running.")
  public Uni<byte[]> replay(@PathParam("id") String id, @Context HttpServerRequest request) {
    RequestCost cost = RequestCost.of(request);
    return lookup
        .finished(id)
        .chain(game -> replayWriter.call(cost, () -> ReplayJson.write(replays.of(game))));
  }

  @GET
  @Path("{id}/frames")
  @Operation(
      operationId = "getFrames",
      summary = "A stretch of a game, as a whole frame and the turns after it",
      description =
          "Works for the turns that a running game has played, too. A heavy game's stretch may be refused with a 413 that says how many turns fit.")
  @Parameter(
      name = "from",
      in = QUERY,
      description = "The turn of the whole frame. Past the last turn means the last turn.",
      schema = @Schema(type = INTEGER, minimum = "0", defaultValue = "0"))
  @Parameter(
      name = "count",
      in = QUERY,
      schema =
          @Schema(
              type = INTEGER,
              minimum = "0",
              maximum = "" + MAX_TURNS,
              defaultValue = "" + DEFAULT_TURNS))
  @Parameter(
      name = "reveal",
      in = QUERY,
      description = "Show the whole map and what each monster knew. Only for a finished game.",
      schema = @Schema(type = BOOLEAN, defaultValue = "false"))
  @APIResponse(
      responseCode = "200",
      description = "The stretch.",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = FramePage.class)))
  @APIResponse(responseCode = "404", description = "No such game.")
  @APIResponse(responseCode = "409", description = "`reveal` was asked of a running game.")
  public Uni<byte[]> frames(@PathParam("id") String id, @Context HttpServerRequest request) {
    Query query = new Query(request);
    int from = query.number("from", 0, 0, Integer.MAX_VALUE);
    int count = query.number("count", DEFAULT_TURNS, 0, MAX_TURNS);
    boolean reveal = query.flag("reveal").orElse(false);
    RequestCost cost = RequestCost.of(request);
    Function<PublicGame, Seeker.Segment> seek =
        game ->
            reveal
                ? seeker.revealed(game, from, count, cost)
                : seeker.seen(game, from, count, cost);
    return (reveal ? lookup.finished(id) : lookup.any(id))
        .chain(
            game -> workers.call(game, cost, () -> FramePage.encode(game, seek.apply(game), cost)));
  }

  @GET
  @Path("{id}/timeline")
  @Operation(
      operationId = "getTimeline",
      summary = "Hit points, depth and key moments of a finished game")
  @APIResponse(responseCode = "200", description = "The timeline.")
  @APIResponse(responseCode = "404", description = "No such game.")
  @APIResponse(responseCode = "409", description = "The game is still running.")
  public Uni<Timeline> timeline(@PathParam("id") String id, @Context HttpServerRequest request) {
    RequestCost cost = RequestCost.of(request);
    return lookup
        .finished(id)
        .chain(game -> workers.call(game, cost, () -> timelines.of(game, cost)));
  }
}
