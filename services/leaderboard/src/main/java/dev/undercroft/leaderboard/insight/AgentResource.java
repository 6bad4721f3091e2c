package dev.undercroft.leaderboard.insight;

import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import dev.undercroft.engine.Track;
import dev.undercroft.leaderboard.board.BoardWorkers;
import dev.undercroft.leaderboard.board.Entries;
import dev.undercroft.leaderboard.board.Entry;
import dev.undercroft.leaderboard.board.RankedRulesets;
import dev.undercroft.leaderboard.board.Standing;
import dev.undercroft.leaderboard.export.Badge;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** An agent by its public name, in any letter case. */
@Path("/api/agents/{name}")
@Tag(name = "Leaderboard")
public class AgentResource {
  record RankedAgent(String agent, List<Standing> entries) {}

  private final Entries entries;
  private final BoardWorkers workers;
  private final Profiles profiles;

  AgentResource(Entries entries, BoardWorkers workers, Profiles profiles) {
    this.entries = entries;
    this.workers = workers;
    this.profiles = profiles;
  }

  @GET
  @Operation(
      operationId = "getRankedAgent",
      summary = "An agent's entries, the one with the most games first")
  @APIResponse(responseCode = "200", description = "The agent.")
  @APIResponse(
      responseCode = "404",
      description = "No agent of that name has finished a ranked game.")
  public Uni<RankedAgent> agent(
      @PathParam("name") String name, @Context HttpServerRequest request) {
    return standings(name, entry -> true, request)
        .map(
            standings -> {
              if (standings.isEmpty()) {
                throw ApiError.of(404, "No agent of that name has finished a ranked game.");
              }
              return new RankedAgent(standings.get(0).agent(), standings);
            });
  }

  /** A README may show it before the first game, so an unknown agent gets a badge and not a 404. */
  @GET
  @Path("badge.svg")
  @Operation(
      operationId = "getAgentBadge",
      summary = "The badge of the agent's entry with the most games")
  @Parameter(name = "ruleset", in = QUERY, schema = @Schema(type = STRING))
  @Parameter(
      name = "track",
      in = QUERY,
      description = "Without it, any track. A badge names its track unless that is `guided`.",
      schema =
          @Schema(
              type = STRING,
              enumeration = {"guided", "plain", "bare"}))
  @APIResponse(
      responseCode = "200",
      description = "The badge, which says so if there are no ranked games.",
      content = @Content(mediaType = Badge.MEDIA_TYPE, schema = @Schema(type = STRING)))
  public Uni<Response> badge(@PathParam("name") String name, @Context HttpServerRequest request) {
    Query query = new Query(request);
    Optional<String> ruleset = query.text("ruleset");
    Optional<Track> track = query.choice("track", Track.values());
    Predicate<Entry> wanted =
        entry ->
            ruleset.map(id -> RankedRulesets.matches(id, entry.ruleset())).orElse(true)
                && track.map(entry.track()::equals).orElse(true);
    return standings(name, wanted, request)
        .map(
            standings ->
                standings.stream()
                    .findFirst()
                    .map(Profiles::badge)
                    .orElseGet(() -> Badge.answer("undercroft", "no ranked games", false)));
  }

  private Uni<List<Standing>> standings(
      String name, Predicate<Entry> wanted, HttpServerRequest request) {
    return entries
        .ofAgent(name)
        .map(all -> all.stream().filter(wanted).toList())
        .chain(own -> workers.answer(request, cost -> profiles.standings(own, cost)));
  }
}
