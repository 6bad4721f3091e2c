package dev.undercroft.spectator.study;

import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.BOOLEAN;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.INTEGER;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.errors.Query;
import dev.undercroft.spectator.catalogue.GameLookup;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.FrameEvent;
import dev.undercroft.spectator.playback.Playback;
import dev.undercroft.spectator.playback.Recordings;
import dev.undercroft.spectator.playback.SeekableGame;
import dev.undercroft.spectator.playback.Seeker;
import dev.undercroft.spectator.playback.TurnEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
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

/** A game's past: its replay file, any range of its frames, and its timeline. */
@Path("/api/games")
@Tag(name = "Spectating")
@Produces(MediaType.APPLICATION_JSON)
public class StudyResource {
  private static final int DEFAULT_TURNS = 100;
  private static final int MAX_TURNS = 500;
  private static final int CACHED_TIMELINES = 64;

  /** A whole frame, and the turns after it. */
  public record FramePage(FrameEvent start, List<TurnEvent> turns) {}

  private final GameLookup lookup;
  private final Replays replays;
  private final Recordings recordings;
  private final Seeker seeker;
  private final Workers workers = new Workers("study", 2, 256);
  private final Cache<UUID, Timeline> timelines =
      Caffeine.newBuilder().maximumSize(CACHED_TIMELINES).build();

  StudyResource(GameLookup lookup, Replays replays, Recordings recordings, Seeker seeker) {
    this.lookup = lookup;
    this.replays = replays;
    this.recordings = recordings;
    this.seeker = seeker;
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
  public Uni<byte[]> replay(@PathParam("id") String id) {
    return lookup
        .finished(id)
        .chain(game -> workers.call(() -> ReplayJson.write(replays.of(game))));
  }

  @GET
  @Path("{id}/frames")
  @Operation(
      operationId = "getFrames",
      summary = "A stretch of a game, as a whole frame and the turns after it",
      description = "Works for the turns that a running game has played, too.")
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
  @APIResponse(responseCode = "200", description = "The stretch.")
  @APIResponse(responseCode = "404", description = "No such game.")
  @APIResponse(responseCode = "409", description = "`reveal` was asked of a running game.")
  public Uni<FramePage> frames(@PathParam("id") String id, @Context HttpServerRequest request) {
    Query query = new Query(request);
    int from = query.number("from", 0, 0, Integer.MAX_VALUE);
    int count = query.number("count", DEFAULT_TURNS, 0, MAX_TURNS);
    if (query.flag("reveal").orElse(false)) {
      return lookup
          .finished(id)
          .chain(game -> workers.call(() -> page(game, seeker.revealed(game, from, count))));
    }
    return lookup
        .any(id)
        .chain(game -> workers.call(() -> page(game, seeker.seen(game, from, count))));
  }

  @GET
  @Path("{id}/timeline")
  @Operation(
      operationId = "getTimeline",
      summary = "Hit points, depth and key moments of a finished game")
  @APIResponse(responseCode = "200", description = "The timeline.")
  @APIResponse(responseCode = "404", description = "No such game.")
  @APIResponse(responseCode = "409", description = "The game is still running.")
  public Uni<Timeline> timeline(@PathParam("id") String id) {
    return lookup
        .finished(id)
        .chain(
            game ->
                workers.call(() -> timelines.get(game.gameId(), unused -> buildTimeline(game))));
  }

  private Timeline buildTimeline(PublicGame game) {
    SeekableGame seekable = recordings.of(game);
    // A viewer who asks for the timeline is about to seek, so its checkpoints are made now.
    seekable.gameAtEnd();
    return Timeline.of(seekable.gameAt(0), seekable.actions(), game.outcome().ending());
  }

  private static FramePage page(PublicGame game, Seeker.Segment segment) {
    Playback playback = segment.playback();
    FrameEvent start = playback.snapshot().event(game);
    return new FramePage(start, segment.turns().stream().map(playback::play).toList());
  }
}
