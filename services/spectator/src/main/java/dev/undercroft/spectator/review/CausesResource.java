package dev.undercroft.spectator.review;

import static java.util.Objects.requireNonNull;
import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.review.Cause;
import dev.undercroft.review.causes.RecurringCause;
import dev.undercroft.review.causes.RecurringCause.Reviewed;
import dev.undercroft.review.causes.SlowCauses;
import dev.undercroft.service.costs.FairWorkers;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.errors.Query;
import dev.undercroft.spectator.catalogue.Catalogue;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.CallLog;
import dev.undercroft.spectator.playback.Recordings;
import dev.undercroft.spectator.playback.SeekableGame;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The slow causes that recur in some games. Each game is played once, and none is reviewed. */
@Path("/api/causes")
@Tag(name = "Spectating")
public class CausesResource {
  static final int MAX_GAMES = 50;
  private static final int CACHED_GAMES = 10_000;

  public record RecurringCauses(
      @Schema(description = "How many of the games were read.") int games,
      @Schema(description = "The costliest first.") List<RecurringCause> causes) {}

  private final Catalogue catalogue;
  private final Recordings recordings;
  private final CallLog calls;
  private final FairWorkers worker = new FairWorkers("causes", 1, 64);

  /** Empty for a heavy game. A request that ran out of time is continued from here. */
  private final Cache<UUID, Optional<List<Cause>>> found =
      Caffeine.newBuilder().maximumSize(CACHED_GAMES).build();

  CausesResource(Catalogue catalogue, Recordings recordings, CallLog calls) {
    this.catalogue = catalogue;
    this.recordings = recordings;
    this.calls = calls;
  }

  @GET
  @Operation(
      operationId = "getRecurringCauses",
      summary = "The slow causes that recur in some finished games",
      description = "A game that is unknown, running, sealed or heavy is left out.")
  @Parameter(
      name = "games",
      in = QUERY,
      required = true,
      description = "Up to " + MAX_GAMES + " game ids, separated by commas.",
      schema = @Schema(type = STRING))
  @APIResponse(responseCode = "200", description = "Each cause, with examples.")
  public Uni<RecurringCauses> recurring(@Context HttpServerRequest request) {
    List<UUID> ids = readIds(new Query(request).text("games").orElse(""));
    RequestCost cost = RequestCost.of(request);
    return catalogue
        .finishedAmong(ids)
        .onItem()
        .transformToMulti(Multi.createFrom()::iterable)
        // One job for each game, so that callers take turns between games.
        .onItem()
        .transformToUniAndConcatenate(game -> worker.call(cost, () -> read(game, cost)))
        .collect()
        .asList()
        .map(all -> all.stream().flatMap(Optional::stream).toList())
        .map(games -> new RecurringCauses(games.size(), RecurringCause.among(games)));
  }

  private static List<UUID> readIds(String list) {
    List<String> ids = Stream.of(list.split(",")).map(String::strip).toList();
    if (ids.isEmpty() || ids.size() > MAX_GAMES || !ids.stream().allMatch(Ids::isId)) {
      throw ApiError.invalid("games", "must be 1 to " + MAX_GAMES + " ids, separated by commas");
    }
    return ids.stream().map(UUID::fromString).toList();
  }

  private Optional<Reviewed> read(PublicGame game, RequestCost cost) {
    return found
        .get(game.gameId(), id -> causesOf(game, cost))
        .map(
            causes -> new Reviewed(game.gameId().toString(), requireNonNull(game.score()), causes));
  }

  private Optional<List<Cause>> causesOf(PublicGame game, RequestCost cost) {
    SeekableGame played = recordings.load(game.gameId());
    if (played.isHeavy()) {
      return Optional.empty();
    }
    BooleanSupplier throwsAtTheDeadline =
        () -> {
          cost.check();
          return false;
        };
    return Optional.of(
        SlowCauses.of(
            played.start(), played.actions(), calls.withoutTexts(game), throwsAtTheDeadline));
  }
}
