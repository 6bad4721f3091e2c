package dev.undercroft.sessions.levels;

import dev.undercroft.engine.Ruleset;
import dev.undercroft.sessions.RulesetCatalogue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The rulesets on offer. It needs no key. */
@Path("/api/rulesets")
@Tag(name = "Models")
public class RulesetsResource {
  record ArenaRulesets(List<ArenaRuleset> rulesets) {}

  record ArenaRuleset(
      @Schema(examples = "classic@1") String ruleset,
      String name,
      String description,
      @Schema(description = "False for one of this arena's content packs.") boolean builtIn,
      int floors,
      List<ShownKind> monsters,
      List<TeachingLevel> levels) {}

  record TeachingLevel(String name, String ability, String description) {}

  private final ArenaRulesets offered;

  RulesetsResource(RulesetCatalogue catalogue) {
    this.offered =
        new ArenaRulesets(
            catalogue.all().stream()
                .map(Ruleset::name)
                .distinct()
                .map(name -> describe(catalogue.named(name)))
                .toList());
  }

  @GET
  @Operation(operationId = "listRulesets", summary = "The newest version of each ruleset")
  @APIResponse(responseCode = "200", description = "Any of them can be a new game's `ruleset`.")
  public ArenaRulesets list() {
    return offered;
  }

  private static ArenaRuleset describe(Ruleset ruleset) {
    return new ArenaRuleset(
        ruleset.id(),
        ruleset.name(),
        ruleset.description(),
        ruleset.ref().pack() == null,
        ruleset.floors().size(),
        ruleset.monsters().stream().map(ShownKind::of).toList(),
        ruleset.lessons().stream()
            .map(
                level ->
                    new TeachingLevel(level.name(), level.ability().word(), level.description()))
            .toList());
  }
}
