package dev.undercroft.leaderboard.board;

import static dev.undercroft.leaderboard.board.BoardWorkers.charged;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.undercroft.leaderboard.board.Boards.Baseline;
import dev.undercroft.leaderboard.board.Boards.FirstBaseline;
import dev.undercroft.leaderboard.board.Boards.ModelStanding;
import dev.undercroft.leaderboard.export.Paging;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The public boards, as JSON or CSV. {@link BoardApi} describes them. */
@Path("/api/leaderboard")
public class BoardResource {
  @Schema(description = "Which board a page is from, and how many lines the whole board has.")
  record BoardPage(
      String ruleset,
      @Schema(enumeration = {"guided", "plain", "bare"}) String track,
      String period,
      int total,
      boolean hasMore) {
    static BoardPage of(Scope scope, Paging paging, List<?> lines) {
      return new BoardPage(
          scope.ruleset(),
          scope.track().word(),
          scope.period().name(),
          lines.size(),
          paging.hasMore(lines.size()));
    }
  }

  record Leaderboard(
      @JsonUnwrapped BoardPage page,
      List<Standing> entries,
      List<Baseline> baselines,
      @Schema(
              description =
                  "The bot `first`, which takes this track's first choice. Null until it has played.")
          @Nullable FirstBaseline firstBaseline,
      @Schema(description = "What `model` could be.") List<String> modelIds) {}

  record ModelBoard(@JsonUnwrapped BoardPage page, List<ModelStanding> models) {}

  record RunBoard(@JsonUnwrapped BoardPage page, List<Runs.Run> runs) {}

  private interface Builder {
    Response build(Scope scope, Paging paging, RequestCost cost);
  }

  private final Boards boards;
  private final BoardWorkers workers;
  private final Runs runs;
  private final RankedRulesets rulesets;

  BoardResource(Boards boards, BoardWorkers workers, Runs runs, RankedRulesets rulesets) {
    this.boards = boards;
    this.workers = workers;
    this.runs = runs;
    this.rulesets = rulesets;
  }

  @GET
  public Uni<Response> entries(@Context HttpServerRequest request) {
    return answer(request, this::entryBoard);
  }

  @GET
  @Path("models")
  public Uni<Response> models(@Context HttpServerRequest request) {
    return answer(request, this::modelBoard);
  }

  @GET
  @Path("runs")
  public Uni<Response> runs(@Context HttpServerRequest request) {
    Runs.By by = new Query(request).choice("by", Runs.By.values()).orElse(Runs.By.SCORE);
    return answer(request, (scope, paging, cost) -> runBoard(scope, paging, by, cost));
  }

  /** Reads the query that all boards share, then builds the board on a worker. */
  private Uni<Response> answer(HttpServerRequest request, Builder board) {
    Query query = new Query(request);
    Paging paging = Paging.read(query, Paging.MAX_LIMIT);
    return rulesets
        .chosen(query)
        .map(ruleset -> Scope.read(ruleset, query))
        .chain(scope -> workers.answer(request, cost -> board.build(scope, paging, cost)));
  }

  private Response entryBoard(Scope scope, Paging paging, RequestCost cost) {
    Boards.Board all = boards.board(scope, cost);
    var board =
        new Leaderboard(
            BoardPage.of(scope, paging, all.entries()),
            paging.of(all.entries()),
            all.baselines(),
            all.first(),
            all.modelIds());
    return paging.answer(board, "entries", Standing.class, board.entries());
  }

  private Response modelBoard(Scope scope, Paging paging, RequestCost cost) {
    List<ModelStanding> all = boards.byModel(scope, cost);
    var board = new ModelBoard(BoardPage.of(scope, paging, all), paging.of(all));
    return paging.answer(board, "models", ModelStanding.class, board.models());
  }

  private Response runBoard(Scope scope, Paging paging, Runs.By by, RequestCost cost) {
    List<Runs.Run> all = charged(cost, runs.best(scope, by));
    var board = new RunBoard(BoardPage.of(scope, paging, all), paging.of(all));
    return paging.answer(board, "runs", Runs.Run.class, board.runs());
  }
}
