package dev.undercroft.cli.trials;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Ruleset;
import picocli.CommandLine.Command;

/** {@code undercroft trials}. */
@Command(
    name = "trials",
    description = "List, show and solve trials, and let a reference player take an exam.",
    subcommands = {
      TrialsListCommand.class,
      TrialsShowCommand.class,
      TrialsSolveCommand.class,
      TrialsExamCommand.class
    })
public final class TrialsCommand {
  /** For commands that need a ruleset's own dungeons: it throws for the ruleset of trials. */
  public static Ruleset refuseTrials(Ruleset ruleset) {
    if (ruleset.holdsTrials()) {
      throw new BadInput(ruleset.id() + " holds only trials: use `undercroft trials` for them");
    }
    return ruleset;
  }
}
