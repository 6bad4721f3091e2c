package dev.undercroft.spectator.study;

import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.INTEGER;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.replay.Replay;
import dev.undercroft.service.costs.FairWorkers;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.Query;
import dev.undercroft.spectator.catalogue.GameLookup;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.GameWorkers;
import dev.undercroft.spectator.playback.Recordings;
import dev.undercroft.spectator.playback.SeekableGame;
import dev.undercroft.views.picture.Film;
import dev.undercroft.views.picture.Picture;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Pictures of a game. They take a while to draw, so few are drawn at once. */
@Path("/api/games")
@Tag(name = "Spectating")
public class PictureResource {
  private static final int MAX_SHOTS = 300;
  private static final int CACHED_BYTES = 24 << 20;

  private record GifKey(UUID game, String agent, boolean reasoningHidden, Film.Cut cut) {}

  private final GameLookup lookup;
  private final Recordings recordings;
  private final GameWorkers workers;
  private final FairWorkers stills = new FairWorkers("stills", 1, 32);
  private final FairWorkers films = new FairWorkers("films", 1, 4);
  private final Cache<GifKey, byte[]> gifs =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_BYTES)
          .<GifKey, byte[]>weigher((key, gif) -> gif.length)
          .build();

  PictureResource(GameLookup lookup, Recordings recordings, GameWorkers workers) {
    this.workers = workers;
    this.lookup = lookup;
    this.recordings = recordings;
  }

  @GET
  @Path("{id}/picture.png")
  @Operation(operationId = "getGamePicture", summary = "The player's view at one turn")
  @Parameter(
      name = "turn",
      in = QUERY,
      description = "The latest turn unless given.",
      schema = @Schema(type = INTEGER, minimum = "0"))
  @APIResponse(
      responseCode = "200",
      description = "The picture.",
      content =
          @Content(mediaType = "image/png", schema = @Schema(type = STRING, format = "binary")))
  @APIResponse(responseCode = "404", description = "No such game.")
  public Uni<Response> picture(@PathParam("id") String id, @Context HttpServerRequest request) {
    int turn = new Query(request).number("turn", Integer.MAX_VALUE, 0, Integer.MAX_VALUE);
    RequestCost cost = RequestCost.of(request);
    return lookup
        .any(id)
        .chain(
            game ->
                workers.call(
                    game, cost, stills, () -> answer(card(game, turn, cost), "image/png", game)));
  }

  @GET
  @Path("{id}/replay.gif")
  @Operation(
      operationId = "getGameGif",
      summary = "A finished game as an animation",
      description = "At most " + MAX_SHOTS + " pictures, spread evenly over the turns asked for.")
  @Parameter(
      name = "from",
      in = QUERY,
      schema = @Schema(type = INTEGER, minimum = "0", defaultValue = "0"))
  @Parameter(
      name = "to",
      in = QUERY,
      description = "The last turn unless given.",
      schema = @Schema(type = INTEGER, minimum = "0"))
  @APIResponse(
      responseCode = "200",
      description = "The animation.",
      content =
          @Content(mediaType = "image/gif", schema = @Schema(type = STRING, format = "binary")))
  @APIResponse(responseCode = "404", description = "No such game.")
  @APIResponse(responseCode = "409", description = "The game is still running.")
  public Uni<Response> gif(@PathParam("id") String id, @Context HttpServerRequest request) {
    Query query = new Query(request);
    int from = query.number("from", 0, 0, Integer.MAX_VALUE);
    int to = query.number("to", Integer.MAX_VALUE, 0, Integer.MAX_VALUE);
    RequestCost cost = RequestCost.of(request);
    return lookup
        .finished(id)
        .chain(game -> gif(game, new Film.Cut(from, Math.min(to, game.turn()), MAX_SHOTS), cost));
  }

  private Uni<Response> gif(PublicGame game, Film.Cut cut, RequestCost cost) {
    GifKey key = new GifKey(game.gameId(), game.agent(), game.reasoningHidden(), cut);
    byte[] ready = gifs.getIfPresent(key);
    Uni<byte[]> gif =
        ready != null
            ? Uni.createFrom().item(ready)
            : workers.call(
                game, cost, films, () -> gifs.get(key, unused -> drawGif(game, cut, cost)));
    return gif.map(bytes -> answer(bytes, "image/gif", game));
  }

  private byte[] card(PublicGame game, int turn, RequestCost cost) {
    Knowledge known = recordings.of(game).gameAt(turn, cost).knowledge();
    return Picture.card(
        known, game.agent(), game.title() + " · " + game.ruleset() + " · Undercroft");
  }

  private byte[] drawGif(PublicGame game, Film.Cut cut, RequestCost cost) {
    SeekableGame seekable = recordings.of(game);
    int before = Math.max(0, cut.from() - 1);
    List<Replay.Turn> turns =
        recordings.withReasoning(game, before, seekable.actions().subList(before, cut.to()));
    Film film =
        new Film(
            game.agent(),
            1,
            turn -> {
              cost.check();
              // The number of pictures bounds an ordinary game's GIF, which may outlast one
              // deadline.
              if (!seekable.isHeavy()) {
                cost.renewDeadline();
              }
              return turn == 0
                  ? ""
                  : Objects.requireNonNullElse(turns.get(turn - before - 1).reasoning(), "");
            });
    ByteArrayOutputStream gif = new ByteArrayOutputStream();
    try {
      film.gif(seekable.gameAt(cut.from(), cost), seekable.actions(), cut, gif);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return gif.toByteArray();
  }

  private static Response answer(byte[] picture, String type, PublicGame game) {
    return Response.ok(picture, type)
        .header("Cache-Control", game.finished() ? "max-age=300" : "no-cache")
        .build();
  }
}
