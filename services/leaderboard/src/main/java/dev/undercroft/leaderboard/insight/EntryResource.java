package dev.undercroft.leaderboard.insight;

import static dev.undercroft.leaderboard.board.BoardWorkers.charged;
import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.INTEGER;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import dev.undercroft.leaderboard.board.BoardWorkers;
import dev.undercroft.leaderboard.board.Entries;
import dev.undercroft.leaderboard.board.Entry;
import dev.undercroft.leaderboard.board.Period;
import dev.undercroft.leaderboard.board.Standing;
import dev.undercroft.leaderboard.board.Tallies;
import dev.undercroft.leaderboard.export.Badge;
import dev.undercroft.leaderboard.export.Paging;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** One entry, or two side by side. */
@Path("/api/leaderboard")
@Tag(name = "Leaderboard")
public class EntryResource {
  private static final int DEFAULT_LIMIT = 1000;

  record EntryProfile(
      Standing entry,
      Insight insight,
      @Schema(description = "The oldest hundred.") List<OpenGame> openGames) {}

  record EntryResults(List<EntryResult> results, boolean hasMore) {}

  private final Entries entries;
  private final BoardWorkers workers;
  private final Tallies tallies;
  private final Profiles profiles;
  private final Results results;

  EntryResource(
      Entries entries, BoardWorkers workers, Tallies tallies, Profiles profiles, Results results) {
    this.entries = entries;
    this.workers = workers;
    this.tallies = tallies;
    this.profiles = profiles;
    this.results = results;
  }

  @GET
  @Path("entries/{entryId}")
  @Operation(
      operationId = "getEntry",
      summary = "An entry's standing, and what its latest 2,000 games show")
  @APIResponse(responseCode = "200", description = "The entry.")
  @APIResponse(responseCode = "404", description = "No such entry.")
  public Uni<EntryProfile> profile(
      @PathParam("entryId") String id, @Context HttpServerRequest request) {
    return withEntry(
        id,
        request,
        (entry, cost) ->
            new EntryProfile(
                profiles.standing(entry, cost),
                Insight.of(
                    charged(cost, results.studied(entry)), charged(cost, results.abilities(entry))),
                charged(cost, results.open(entry))));
  }

  @GET
  @Path("entries/{entryId}/results")
  @Operation(
      operationId = "listEntryResults",
      summary = "An entry's games, newest first, excluded ones too")
  @Parameter(
      name = "format",
      in = QUERY,
      schema =
          @Schema(
              type = STRING,
              enumeration = {"json", "csv"},
              defaultValue = "json"))
  @Parameter(
      name = "limit",
      in = QUERY,
      schema =
          @Schema(
              type = INTEGER,
              minimum = "1",
              maximum = "" + Paging.MAX_LIMIT,
              defaultValue = "" + DEFAULT_LIMIT))
  @Parameter(
      name = "offset",
      in = QUERY,
      schema = @Schema(type = INTEGER, minimum = "0", defaultValue = "0"))
  @APIResponse(
      responseCode = "200",
      description = "One page. `/api/games/{gameId}/replay` has each game's replay.",
      content = {
        @Content(
            mediaType = MediaType.APPLICATION_JSON,
            schema = @Schema(implementation = EntryResults.class)),
        @Content(mediaType = Paging.CSV_TYPE, schema = @Schema(type = STRING))
      })
  @APIResponse(responseCode = "404", description = "No such entry.")
  public Uni<Response> results(
      @PathParam("entryId") String id, @Context HttpServerRequest request) {
    Paging paging = Paging.read(new Query(request), DEFAULT_LIMIT);
    return withEntry(id, request, (entry, cost) -> resultsOf(entry, paging, cost));
  }

  @GET
  @Path("entries/{entryId}/badge.svg")
  @Operation(operationId = "getEntryBadge", summary = "An entry's badge, for a README")
  @APIResponse(
      responseCode = "200",
      description = "The badge.",
      content = @Content(mediaType = Badge.MEDIA_TYPE, schema = @Schema(type = STRING)))
  @APIResponse(responseCode = "404", description = "No such entry.")
  public Uni<Response> badge(@PathParam("entryId") String id, @Context HttpServerRequest request) {
    return withEntry(id, request, (entry, cost) -> Profiles.badge(profiles.standing(entry, cost)));
  }

  @GET
  @Path("compare")
  @Operation(
      operationId = "compareEntries",
      summary = "One entry's mean score minus another's, with its 95% interval")
  @Parameter(
      name = "a",
      in = QUERY,
      required = true,
      schema = @Schema(type = STRING, format = "uuid"))
  @Parameter(
      name = "b",
      in = QUERY,
      required = true,
      description = "An entry of the same ruleset, on any track.",
      schema = @Schema(type = STRING, format = "uuid"))
  @Parameter(
      name = "period",
      in = QUERY,
      description = Period.DESCRIPTION,
      schema = @Schema(type = STRING, defaultValue = "all"))
  @APIResponse(responseCode = "200", description = "The difference.")
  @APIResponse(responseCode = "404", description = "No such entry.")
  public Uni<Comparison> compare(@Context HttpServerRequest request) {
    Query query = new Query(request);
    String first = required(query, "a");
    String second = required(query, "b");
    Period period = Period.read(query);
    return withEntry(
        first,
        request,
        (a, cost) -> compare(a, charged(cost, entries.withId(second)), period, cost));
  }

  private Response resultsOf(Entry entry, Paging paging, RequestCost cost) {
    List<EntryResult> found =
        charged(cost, results.page(entry, paging.offset(), paging.limit() + 1));
    var page =
        new EntryResults(
            found.stream().limit(paging.limit()).toList(), found.size() > paging.limit());
    return paging.answer(page, "results", EntryResult.class, page.results());
  }

  private Comparison compare(Entry a, Entry b, Period period, RequestCost cost) {
    if (!a.ruleset().equals(b.ruleset())) {
      throw ApiError.invalid("b", "plays " + b.ruleset() + ", but a plays " + a.ruleset());
    }
    return Comparison.of(
        a,
        charged(cost, tallies.of(a, period)).scores(),
        b,
        charged(cost, tallies.of(b, period)).scores());
  }

  private static String required(Query query, String name) {
    return query.text(name).orElseThrow(() -> ApiError.invalid(name, "must be an entry's id"));
  }

  private <T> Uni<T> withEntry(
      String id, HttpServerRequest request, BiFunction<Entry, RequestCost, T> answer) {
    return entries
        .withId(id)
        .chain(entry -> workers.answer(request, cost -> answer.apply(entry, cost)));
  }
}
