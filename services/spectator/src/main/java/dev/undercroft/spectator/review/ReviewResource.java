package dev.undercroft.spectator.review;

import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.BOOLEAN;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.INTEGER;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import dev.undercroft.review.Mistake;
import dev.undercroft.review.Review;
import dev.undercroft.service.costs.FairWorkers;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Query;
import dev.undercroft.spectator.catalogue.GameLookup;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.GameWorkers;
import dev.undercroft.spectator.playback.Seeker;
import dev.undercroft.spectator.review.ReviewQueue.Entry;
import dev.undercroft.spectator.study.FramePage;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A finished game's review, and the better line of each of its mistakes. */
@Path("/api/games/{id}/review")
@Tag(name = "Spectating")
@Produces(MediaType.APPLICATION_JSON)
public class ReviewResource {
  private static final int RETRY_SECONDS = 1;

  private enum Format {
    JSON,
    TEXT
  }

  public record ReviewProgress(
      @Schema(enumeration = {"waiting", "running"}) String status,
      @Schema(description = "How many reviews come before it.") int ahead) {}

  private final GameLookup lookup;
  private final Reviews reviews;
  private final Seeker seeker;
  private final GameWorkers players;
  private final FairWorkers readers = new FairWorkers("review-reads", 1, 64);

  ReviewResource(GameLookup lookup, Reviews reviews, Seeker seeker, GameWorkers players) {
    this.lookup = lookup;
    this.reviews = reviews;
    this.seeker = seeker;
    this.players = players;
  }

  @GET
  @Operation(
      operationId = "getReview",
      summary = "A finished game's danger, mistakes and slow causes",
      description =
          "The first request starts the review, and its caller's CPU budget pays for it. Ask again until the answer is 200.")
  @Parameter(
      name = "start",
      in = QUERY,
      description = "`false` only looks whether there is one.",
      schema = @Schema(type = BOOLEAN, defaultValue = "true"))
  @Parameter(
      name = "format",
      in = QUERY,
      description = "`text` gives a finished review as sentences, for a model or a terminal.",
      schema =
          @Schema(
              type = STRING,
              enumeration = {"json", "text"},
              defaultValue = "json"))
  @APIResponse(
      responseCode = "200",
      description = "The review.",
      content = {
        @Content(
            mediaType = MediaType.APPLICATION_JSON,
            schema = @Schema(implementation = ReviewSchema.class)),
        @Content(mediaType = MediaType.TEXT_PLAIN, schema = @Schema(type = STRING))
      })
  @APIResponse(
      responseCode = "202",
      description = "It is being made.",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = ReviewProgress.class)))
  @APIResponse(responseCode = "204", description = "With `start=false`: nobody has asked for it.")
  @APIResponse(responseCode = "404", description = "No such game.")
  @APIResponse(responseCode = "409", description = "The game is still running.")
  @APIResponse(responseCode = "422", description = "The arena cannot review this game.")
  public Uni<Response> review(@PathParam("id") String id, @Context HttpServerRequest request) {
    Query query = new Query(request);
    boolean start = query.flag("start").orElse(true);
    Format format = query.choice("format", Format.values()).orElse(Format.JSON);
    RequestCost cost = RequestCost.of(request);
    return lookup
        .finished(id)
        .chain(
            game ->
                reviews.find(game, start, cost).chain(found -> answer(game, found, format, cost)));
  }

  private Uni<Response> answer(
      PublicGame game, Optional<Entry> found, Format format, RequestCost cost) {
    if (found.isEmpty()) {
      return Uni.createFrom().item(Response.noContent().build());
    }
    Entry entry = found.get();
    if (entry.failure() != null) {
      throw ApiError.of(422, entry.failure());
    }
    String stored = entry.review();
    if (stored == null) {
      var progress = new ReviewProgress(entry.running() ? "running" : "waiting", entry.ahead());
      return Uni.createFrom()
          .item(Response.accepted(progress).header(HttpHeaders.RETRY_AFTER, RETRY_SECONDS).build());
    }
    return readers.call(
        cost,
        () ->
            format == Format.TEXT
                ? Response.ok(reviews.asText(game, stored), "text/plain; charset=utf-8").build()
                : Response.ok(reviews.asJson(game, stored)).build());
  }

  @GET
  @Path("line")
  @Operation(
      operationId = "getBetterLine",
      summary = "The frames of a mistake's better line",
      description = "It is played in the real game, with the real dice, so it is one example.")
  @Parameter(
      name = "turn",
      in = QUERY,
      required = true,
      description = "The mistake's `turn`.",
      schema = @Schema(type = INTEGER, minimum = "0"))
  @Parameter(
      name = "reveal",
      in = QUERY,
      description = "Show the whole map and what each monster knew.",
      schema = @Schema(type = BOOLEAN, defaultValue = "false"))
  @APIResponse(
      responseCode = "200",
      description = "The mistake's turn, and the line's turns after it.",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = FramePage.class)))
  @APIResponse(responseCode = "404", description = "No such game, review or mistake.")
  @APIResponse(responseCode = "409", description = "The game is still running.")
  public Uni<byte[]> line(@PathParam("id") String id, @Context HttpServerRequest request) {
    Query query = new Query(request);
    int turn = Query.number("turn", query.text("turn").orElse(""), 0, Integer.MAX_VALUE);
    boolean reveal = query.flag("reveal").orElse(false);
    RequestCost cost = RequestCost.of(request);
    return lookup
        .finished(id)
        .chain(
            game ->
                reviews
                    .finished(game)
                    .map(found -> mistakeAt(turn, found))
                    .chain(mistake -> frames(game, mistake, reveal, cost)));
  }

  private static Mistake mistakeAt(int turn, Optional<Review> found) {
    return found.stream()
        .flatMap(review -> review.mistakes().stream())
        .filter(mistake -> mistake.turn() == turn)
        .findFirst()
        .orElseThrow(() -> ApiError.of(404, "No review of this game has a mistake at that turn."));
  }

  private Uni<byte[]> frames(PublicGame game, Mistake mistake, boolean reveal, RequestCost cost) {
    return players.call(
        game,
        cost,
        () ->
            FramePage.encode(
                game,
                seeker.playedInstead(game, mistake.turn(), mistake.line(), reveal, cost),
                cost));
  }
}
