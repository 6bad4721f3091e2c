package dev.undercroft.leaderboard.exam;

import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.BOOLEAN;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.INTEGER;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import dev.undercroft.leaderboard.board.BoardWorkers;
import dev.undercroft.leaderboard.board.Entry;
import dev.undercroft.leaderboard.export.Paging;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The Trials board, as JSON or CSV. */
@Path("/api/trials/leaderboard")
@Tag(name = "Leaderboard")
public class TrialBoardResource {
  private static final int MAX_LIMIT = 200;

  record TrialBoard(
      List<TrialStanding> entries,
      @Schema(description = "How many entries pass the filters.") int total,
      boolean hasMore,
      @Schema(description = "How many trials a whole exam has.") int trialsTotal) {}

  private record Filter(Optional<String> agent, Optional<String> model, Optional<Boolean> vouched) {
    boolean ranks(Entry entry) {
      return model.map(wanted -> wanted.equals(entry.modelId())).orElse(true)
          && vouched.map(wanted -> wanted == entry.vouched()).orElse(true);
    }

    boolean shows(TrialStanding standing) {
      return agent.map(standing.agent()::equalsIgnoreCase).orElse(true);
    }
  }

  private final Transcripts transcripts;
  private final BoardWorkers workers;

  TrialBoardResource(Transcripts transcripts, BoardWorkers workers) {
    this.transcripts = transcripts;
    this.workers = workers;
  }

  @GET
  @Operation(
      operationId = "getTrialBoard",
      summary = "Entries, by the lower end of the 95% interval of their rating in exams",
      description =
          "An entry pools the trials of all its exams, finished or not. The board holds the "
              + Transcripts.MAX_ENTRIES
              + " most active entries.")
  @Parameter(
      name = "agent",
      in = QUERY,
      description = "Only this agent's lines, in any letter case. They keep their ranks.",
      schema = @Schema(type = STRING))
  @Parameter(
      name = "model",
      in = QUERY,
      description = "An exact model id.",
      schema = @Schema(type = STRING))
  @Parameter(name = "vouched", in = QUERY, schema = @Schema(type = BOOLEAN))
  @Parameter(
      name = "format",
      in = QUERY,
      description = "A CSV has a row for each rating of each entry.",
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
              maximum = "" + MAX_LIMIT,
              defaultValue = "" + MAX_LIMIT))
  @Parameter(
      name = "offset",
      in = QUERY,
      schema = @Schema(type = INTEGER, minimum = "0", defaultValue = "0"))
  @APIResponse(
      responseCode = "200",
      description = "The board. Ranks are among the entries that pass `model` and `vouched`.",
      content = {
        @Content(
            mediaType = MediaType.APPLICATION_JSON,
            schema = @Schema(implementation = TrialBoard.class)),
        @Content(mediaType = Paging.CSV_TYPE, schema = @Schema(type = STRING))
      })
  public Uni<Response> board(@Context HttpServerRequest request) {
    Query query = new Query(request);
    Paging paging = Paging.read(query, MAX_LIMIT, MAX_LIMIT);
    Filter filter = new Filter(query.text("agent"), query.text("model"), query.flag("vouched"));
    return workers.answer(request, cost -> answer(filter, paging, cost));
  }

  private Response answer(Filter filter, Paging paging, RequestCost cost) {
    List<Transcripts.Examinee> ranked =
        transcripts.all(cost).stream().filter(one -> filter.ranks(one.entry())).toList();
    List<TrialStanding> shown =
        TrialStanding.ranked(ranked).stream().filter(filter::shows).toList();
    var board =
        new TrialBoard(paging.of(shown), shown.size(), paging.hasMore(shown.size()), Exam.TRIALS);
    return paging.answer(
        board,
        "trials",
        TrialStanding.CsvRow.class,
        board.entries().stream().flatMap(standing -> standing.csvRows().stream()).toList());
  }
}
