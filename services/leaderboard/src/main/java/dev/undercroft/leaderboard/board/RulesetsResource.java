package dev.undercroft.leaderboard.board;

import dev.undercroft.leaderboard.board.RankedRulesets.RankedRuleset;
import dev.undercroft.ranking.Suite;
import io.smallrye.common.annotation.NonBlocking;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The rulesets that have a board, and their seed suites. */
@Path("/api/leaderboard")
@Tag(name = "Leaderboard")
public class RulesetsResource {
  @Schema(name = "RankedRulesets")
  record RulesetList(List<RankedRuleset> rulesets) {}

  record SeedSuite(String name, String ruleset, List<String> seeds) {}

  record SeedSuites(List<SeedSuite> suites) {}

  private final RankedRulesets rulesets;

  RulesetsResource(RankedRulesets rulesets) {
    this.rulesets = rulesets;
  }

  @GET
  @Path("rulesets")
  @Operation(operationId = "listRankedRulesets", summary = "The rulesets that have a board")
  @APIResponse(responseCode = "200", description = "By name, then by version.")
  public Uni<RulesetList> rulesets() {
    return rulesets.all().map(RulesetList::new);
  }

  @GET
  @Path("suites")
  @NonBlocking
  @Operation(
      operationId = "listSuites",
      summary = "The public seed suites for experiments",
      description =
          "Create a game with a suite's ruleset and each of its seeds. Such games are practice.")
  @APIResponse(responseCode = "200", description = "Every suite.")
  public SeedSuites suites() {
    return new SeedSuites(
        Suite.ALL.stream()
            .map(suite -> new SeedSuite(suite.name(), suite.ruleset(), suite.seeds()))
            .toList());
  }
}
