package dev.undercroft.cli.maps;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.kinds.Lesson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code undercroft level list}. */
@Command(name = "list", description = "List the teaching levels.")
final class LevelListCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public void run() {
    for (Lesson lesson : Rulesets.builtIn().named(LevelOptions.USUAL_RULESET).lessons()) {
      spec.commandLine()
          .getOut()
          .printf("%-18s %-8s %s%n", lesson.name(), lesson.ability().word(), lesson.description());
    }
  }
}
