package dev.undercroft.spectator.study;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.errors.Query;
import dev.undercroft.spectator.catalogue.GameLookup;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.recording.Projector;
import dev.undercroft.spectator.recording.Recording;
import dev.undercroft.spectator.recording.Recordings;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;

/** A game's past: its replay file, any stretch of its frames, and its timeline. */
@Path("/api/games")
@Produces(MediaType.APPLICATION_JSON)
public class StudyResource {
  private static final int USUAL_TURNS = 100;
  private static final int MAX_TURNS = 500;
  private static final int CACHED_TIMELINES = 64;

  private final GameLookup lookup;
  private final Replays replays;
  private final Recordings recordings;
  private final Projector projector;
  private final Workers workers = new Workers("study", 2, 256);
  private final Cache<UUID, Timeline> timelines =
      Caffeine.newBuilder().maximumSize(CACHED_TIMELINES).build();

  StudyResource(GameLookup lookup, Replays replays, Recordings recordings, Projector projector) {
    this.lookup = lookup;
    this.replays = replays;
    this.recordings = recordings;
    this.projector = projector;
  }

  @GET
  @Path("{id}/replay")
  public Uni<byte[]> replay(String id) {
    return lookup
        .finished(id)
        .chain(game -> workers.call(() -> ReplayJson.write(replays.of(game))));
  }

  @GET
  @Path("{id}/frames")
  public Uni<ObjectNode> frames(String id, HttpServerRequest request) {
    Query query = new Query(request);
    int from = query.number("from", 0, 0, Integer.MAX_VALUE);
    int count = query.number("count", USUAL_TURNS, 0, MAX_TURNS);
    if (query.flag("reveal").orElse(false)) {
      return lookup
          .finished(id)
          .chain(game -> workers.call(() -> page(game, projector.revealed(game, from, count))));
    }
    return lookup
        .any(id)
        .chain(game -> workers.call(() -> page(game, projector.seen(game, from, count))));
  }

  @GET
  @Path("{id}/timeline")
  public Uni<Timeline> timeline(String id) {
    return lookup
        .finished(id)
        .chain(game -> workers.call(() -> timelines.get(game.id(), unused -> chronicle(game))));
  }

  private Timeline chronicle(PublicGame game) {
    Recording recording = recordings.of(game);
    // A viewer who asks for the timeline is about to seek, so its checkpoints are laid now.
    recording.gameAtEnd();
    return Timeline.of(
        recording.gameAt(0), recording.actions(), requireNonNull(game.result()).ending());
  }

  private static ObjectNode page(PublicGame game, Projector.Stretch stretch) {
    ObjectNode page = JsonNodeFactory.instance.objectNode();
    page.set("start", stretch.reel().still().json(game));
    ArrayNode turns = page.putArray("turns");
    stretch.turns().forEach(turn -> turns.add(stretch.reel().play(turn)));
    return page;
  }
}
