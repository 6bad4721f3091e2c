package dev.undercroft.sessions;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.wire.ActionJson;
import java.util.Map;

/** Solutions to trials whose seeds a test knows. */
public final class TestTrials {
  private TestTrials() {}

  /** The body of an input that passes the trial. */
  public static Map<String, ?> solution(String family, int level, String seed) {
    Ruleset ruleset = Rulesets.trials();
    var trial = Trials.make(ruleset, Trials.source(family, level, seed));
    return Map.of(
        "actions",
        Trials.solve(ruleset, trial).actions().stream().<JsonNode>map(ActionJson::write).toList());
  }
}
