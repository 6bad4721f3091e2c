package dev.undercroft.cli.trials;

import dev.undercroft.content.Rulesets;
import dev.undercroft.headless.HeadlessGame;
import dev.undercroft.views.guide.Guide;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code undercroft trials show}. */
@Command(name = "show", description = "Print a trial's first prompt, as a model reads it.")
final class TrialsShowCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private final TrialOptions trial = new TrialOptions();

  @Option(names = "--guide", description = "Print the guide, which is the system prompt, first.")
  private boolean guide;

  @Override
  public void run() {
    HeadlessGame game = HeadlessGame.start(Rulesets.trials(), trial.source(0));
    PrintWriter out = spec.commandLine().getOut();
    if (guide) {
      out.println(Guide.text(Rulesets.trials()));
    }
    out.print(Examinee.firstPrompt(game));
    out.flush();
  }
}
