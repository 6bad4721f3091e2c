package dev.undercroft.leaderboard.board;

import dev.undercroft.leaderboard.export.Listing;
import dev.undercroft.ranking.Suite;
import dev.undercroft.service.errors.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The public boards. */
@Path("/api/leaderboard")
public class BoardResource {
  private static final int USUAL_LIMIT = 10_000;

  private record SuiteView(String name, String ruleset, List<String> seeds) {}

  private final Boards boards;
  private final Runs runs;
  private final RankedRulesets rulesets;

  BoardResource(Boards boards, Runs runs, RankedRulesets rulesets) {
    this.boards = boards;
    this.runs = runs;
    this.rulesets = rulesets;
  }

  @GET
  public Uni<Response> entries(HttpServerRequest request) {
    return answer(
        request,
        (scope, listing) ->
            boards.work(
                () -> {
                  Boards.Board board = boards.board(scope);
                  return listing
                      .with("baselines", board.baselines())
                      .with("modelIds", board.modelIds())
                      .ofAll("entries", Standing.class, board.entries());
                }));
  }

  @GET
  @Path("models")
  public Uni<Response> models(HttpServerRequest request) {
    return answer(
        request,
        (scope, listing) ->
            boards.work(
                () -> listing.ofAll("models", Boards.ModelStanding.class, boards.byModel(scope))));
  }

  @GET
  @Path("runs")
  public Uni<Response> runs(HttpServerRequest request) {
    Runs.By by = new Query(request).choice("by", Runs.By.values()).orElse(Runs.By.SCORE);
    return answer(
        request,
        (scope, listing) ->
            runs.best(scope, by)
                .chain(best -> boards.work(() -> listing.ofAll("runs", Runs.Run.class, best))));
  }

  @GET
  @Path("rulesets")
  public Uni<Map<String, List<RankedRulesets.Listed>>> rulesets() {
    return rulesets.all().map(all -> Map.of("rulesets", all));
  }

  @GET
  @Path("suites")
  public Uni<Map<String, ?>> suites() {
    return Uni.createFrom()
        .item(
            Map.of(
                "suites",
                Suite.ALL.stream()
                    .map(suite -> new SuiteView(suite.name(), suite.ruleset(), suite.seeds()))
                    .toList()));
  }

  private Uni<Response> answer(
      HttpServerRequest request, BiFunction<Scope, Listing, Uni<Response>> board) {
    Query query = new Query(request);
    Listing listing = new Listing(query, USUAL_LIMIT);
    return rulesets
        .chosen(query)
        .map(ruleset -> Scope.read(ruleset, query))
        .chain(
            scope ->
                board.apply(
                    scope,
                    listing
                        .with("ruleset", scope.ruleset())
                        .with("period", scope.period().name())));
  }
}
