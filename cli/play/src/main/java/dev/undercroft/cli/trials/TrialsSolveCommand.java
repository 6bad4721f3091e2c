package dev.undercroft.cli.trials;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.headless.TrialPlayer;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.wire.ActionJson;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code undercroft trials solve}. */
@Command(name = "solve", description = "Print the solver's actions, one line a trial.")
final class TrialsSolveCommand implements Runnable {
  private static final int MAX_COUNT = 1_000_000;

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private final TrialOptions trial = new TrialOptions();

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "How many trials, with seeds that count up (default: 1).")
  private int count = 1;

  @Option(names = "--json", description = "One JSON object a trial, with the contract's actions.")
  private boolean json;

  @Override
  public void run() {
    if (count < 1 || count > MAX_COUNT) {
      throw new BadInput("--count must be from 1 to " + MAX_COUNT + ", not " + count);
    }
    Ruleset ruleset = Rulesets.trials();
    PrintWriter out = spec.commandLine().getOut();
    for (int index = 0; index < count; index++) {
      DungeonSource source = trial.source(index);
      List<Action> actions = Trials.solve(ruleset, Trials.make(ruleset, source)).actions();
      out.println(
          json
              ? asJson(source.seed(), actions)
              : "seed " + source.seed() + ": " + TrialPlayer.list(actions));
      out.flush();
    }
  }

  private static String asJson(String seed, List<Action> actions) {
    ObjectNode line = JsonNodeFactory.instance.objectNode().put("seed", seed);
    ArrayNode listed = line.putArray("actions");
    actions.forEach(action -> listed.add(ActionJson.write(action)));
    return line.toString();
  }
}
