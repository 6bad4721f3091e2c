package dev.undercroft.sessions.standings;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.INTEGER;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.Query;
import dev.undercroft.sessions.contests.ContestDungeon;
import dev.undercroft.sessions.contests.ContestStore;
import dev.undercroft.sessions.contests.StoredContest;
import dev.undercroft.sessions.play.GameWorkers;
import dev.undercroft.sessions.standings.ContestLists.ContestList;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestMulti;

/** Contests, as anyone sees them. */
@Path("/api/contests")
@Tag(name = "Contests")
public class ContestsResource {
  private static final String CSV = "text/csv";
  private static final String BYTES = "application/octet-stream";
  private static final String NOT_CLOSED = "The contest has not closed yet.";

  record ContestResults(
      UUID contestId,
      @Schema(enumeration = {"scheduled", "open", "closing", "closed"}) String status,
      boolean frozen,
      List<ContestDungeon> dungeons,
      List<EntrantResults> entrants) {}

  record EntrantResults(
      int rank,
      UUID entrantId,
      String agent,
      int totalScore,
      double meanScore,
      @Schema(description = "Those that were dealt.") List<ContestGame> games) {}

  private final ContestLists lists;
  private final Tables tables;
  private final Archives archives;
  private final GameWorkers workers;

  ContestsResource(ContestLists lists, Tables tables, Archives archives, GameWorkers workers) {
    this.lists = lists;
    this.tables = tables;
    this.archives = archives;
    this.workers = workers;
  }

  @GET
  @Operation(
      operationId = "listContests",
      summary = "Open contests, then those to come, then closed ones")
  @Parameter(name = "status", ref = "ContestStatus")
  @Parameter(name = "limit", ref = "ContestLimit")
  @Parameter(name = "offset", ref = "Offset")
  @APIResponse(responseCode = "200", description = "One page of contests.")
  public Uni<ContestList> list(@Context HttpServerRequest http) {
    return lists.page(null, new Query(http));
  }

  @GET
  @Path("{id}")
  @Operation(
      operationId = "getContest",
      summary = "A contest and its standings",
      description = "With many viewers, it may be a second or so old.")
  @Parameter(
      name = "top",
      in = QUERY,
      description = "Only so many of the standings. The default is all.",
      schema = @Schema(type = INTEGER, minimum = "0"))
  @APIResponse(
      responseCode = "200",
      description = "The contest.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = ContestAnswer.Contest.class)))
  @APIResponse(responseCode = "404", ref = "NoSuchContest")
  public Uni<Response> show(@PathParam("id") String id, @Context HttpServerRequest http) {
    int top = new Query(http).number("top", Integer.MAX_VALUE, 0, Integer.MAX_VALUE);
    return tables
        .of(ContestStore.parseId(id))
        .map(reading -> Response.ok(reading.answer().withTop(top), APPLICATION_JSON).build());
  }

  @GET
  @Path("{id}/results")
  @Operation(operationId = "getContestResults", summary = "Each entrant's game in each dungeon")
  @APIResponse(
      responseCode = "200",
      description = "The entrants, best first.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = ContestResults.class)))
  @APIResponse(responseCode = "404", ref = "NoSuchContest")
  public Uni<Response> results(@PathParam("id") String id, @Context HttpServerRequest http) {
    RequestCost cost = RequestCost.of(http);
    return table(id)
        .chain(table -> workers.light(cost, () -> Json.encodeToBuffer(resultsIn(table))))
        .map(body -> Response.ok(body, APPLICATION_JSON).build());
  }

  @GET
  @Path("{id}/standings.csv")
  @Operation(
      operationId = "getContestCsv",
      summary = "A closed contest's standings, for a spreadsheet")
  @APIResponse(
      responseCode = "200",
      description = "A row for each entrant, with a column for each dungeon.",
      content = @Content(mediaType = CSV, schema = @Schema(type = STRING)))
  @APIResponse(responseCode = "404", ref = "NoSuchContest")
  @APIResponse(responseCode = "409", description = NOT_CLOSED)
  public Uni<Response> csv(@PathParam("id") String id, @Context HttpServerRequest http) {
    RequestCost cost = RequestCost.of(http);
    return table(id)
        .map(Table::requireClosed)
        .chain(
            table ->
                workers.light(
                    cost,
                    () ->
                        Response.ok(StandingsCsv.of(table), CSV + ";charset=utf-8")
                            .header(HttpHeaders.CONTENT_DISPOSITION, attachment(table, "csv"))
                            .build()));
  }

  @GET
  @Path("{id}/archive")
  @Produces(BYTES)
  @Operation(
      operationId = "getContestArchive",
      summary = "A closed contest in one file, which `undercroft verify` checks")
  @APIResponse(
      responseCode = "200",
      description = "JSON lines: the contest with its seeds and standings, then each game.",
      content = @Content(mediaType = BYTES, schema = @Schema(type = STRING, format = "binary")))
  @APIResponse(responseCode = "404", ref = "NoSuchContest")
  @APIResponse(responseCode = "409", description = NOT_CLOSED)
  public RestMulti<byte[]> archive(@PathParam("id") String id, @Context HttpServerRequest http) {
    return RestMulti.fromUniResponse(
        table(id).map(Table::requireClosed),
        table -> archives.of(table, RequestCost.of(http)),
        table -> Map.of(HttpHeaders.CONTENT_DISPOSITION, List.of(attachment(table, "jsonl"))));
  }

  private Uni<Table> table(String id) {
    return tables.of(ContestStore.parseId(id)).map(Tables.Reading::table);
  }

  private static ContestResults resultsIn(Table table) {
    StoredContest contest = table.contest();
    return new ContestResults(
        contest.id(),
        contest.status().word(),
        contest.frozen(),
        table.dungeons(),
        table.lines().stream().map(ContestsResource::resultsOn).toList());
  }

  private static EntrantResults resultsOn(Table.Line line) {
    ContestStanding standing = line.standing();
    return new EntrantResults(
        standing.rank(),
        standing.entrantId(),
        standing.agent(),
        standing.totalScore(),
        standing.meanScore(),
        line.games());
  }

  private static String attachment(Table table, String extension) {
    return "attachment; filename=\"contest-%s.%s\"".formatted(table.contest().id(), extension);
  }
}
