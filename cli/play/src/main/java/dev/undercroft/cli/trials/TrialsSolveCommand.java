package dev.undercroft.cli.trials;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.headless.HeadlessGame;
import dev.undercroft.headless.TrialPlayer;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.guide.Guide;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.wire.ActionJson;
import java.io.PrintWriter;
import java.util.ArrayList;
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
  private static final String FIRST_TRAINING_SEED = "1000000";

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private final TrialOptions trial = new TrialOptions();

  @Option(
      names = "--count",
      paramLabel = "N",
      description = "How many trials, with seeds that count up (default: 1).")
  private int count = 1;

  @Option(names = "--json", description = "One JSON object a trial, with the contract's actions.")
  private boolean json;

  @Option(
      names = "--chat",
      description =
          "One conversation a trial, as JSON for fine-tuning: the guide, each prompt and the"
              + " solver's reply. Seeds start at "
              + FIRST_TRAINING_SEED
              + " by default, since lower ones are kept for tests.")
  private boolean chat;

  @Override
  public void run() {
    if (chat && json) {
      throw new BadInput("give --chat or --json, not both");
    }
    if (count < 1 || count > MAX_COUNT) {
      throw new BadInput("--count must be from 1 to " + MAX_COUNT + ", not " + count);
    }
    Ruleset ruleset = Rulesets.trials();
    PrintWriter out = spec.commandLine().getOut();
    for (int index = 0; index < count; index++) {
      out.println(
          chat
              ? asChat(ruleset, trial.source(FIRST_TRAINING_SEED, index))
              : asActions(ruleset, trial.source(index)));
      out.flush();
    }
  }

  private String asActions(Ruleset ruleset, DungeonSource source) {
    List<Action> actions = Trials.solve(ruleset, Trials.make(ruleset, source)).actions();
    return json
        ? asJson(source.seed(), actions)
        : "seed " + source.seed() + ": " + TrialPlayer.list(actions);
  }

  private static String asChat(Ruleset ruleset, DungeonSource source) {
    Family family = Trials.family(requireNonNull(source.level()));
    ObjectNode line =
        JsonNodeFactory.instance
            .objectNode()
            .put("formatVersion", 1)
            .put("family", family.name())
            .put("level", source.levelIndex())
            .put("seed", source.seed());
    HeadlessGame game = HeadlessGame.start(ruleset, source);
    List<String> prompts = new ArrayList<>();
    Examinee.of(Skill.SOLVER).play(game, family, source.seed(), prompts::add);
    List<Call> calls = game.replay().calls();
    ArrayNode messages = line.putArray("messages");
    messages.addObject().put("role", "system").put("content", Guide.text(ruleset));
    for (int i = 0; i < calls.size(); i++) {
      messages.addObject().put("role", "user").put("content", prompts.get(i));
      messages.addObject().put("role", "assistant").put("content", calls.get(i).text());
    }
    return line.toString();
  }

  private static String asJson(String seed, List<Action> actions) {
    ObjectNode line = JsonNodeFactory.instance.objectNode().put("seed", seed);
    ArrayNode listed = line.putArray("actions");
    actions.forEach(action -> listed.add(ActionJson.write(action)));
    return line.toString();
  }
}
