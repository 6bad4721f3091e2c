package dev.undercroft.cli;

import dev.undercroft.cli.bot.BotCommand;
import dev.undercroft.cli.bot.SimCommand;
import dev.undercroft.cli.command.RootCommand;
import dev.undercroft.cli.content.ContentCommand;
import dev.undercroft.cli.headless.HeadlessCommand;
import dev.undercroft.cli.maps.LevelCommand;
import dev.undercroft.cli.maps.MapCommand;
import dev.undercroft.cli.maps.NamesCommand;
import dev.undercroft.cli.replays.FramesCommand;
import dev.undercroft.cli.replays.ReviewCommand;
import dev.undercroft.cli.replays.VerifyCommand;
import dev.undercroft.cli.report.ReportCommand;
import dev.undercroft.cli.results.CompareCommand;
import dev.undercroft.cli.results.SuitesCommand;
import dev.undercroft.cli.trials.TrialsCommand;
import java.util.List;
import picocli.CommandLine;

/** The entry point of the players' commands alone, whose jars hold no server code. */
public final class Main {
  public static final List<Class<?>> COMMANDS =
      List.of(
          BotCommand.class,
          SimCommand.class,
          MapCommand.class,
          NamesCommand.class,
          LevelCommand.class,
          TrialsCommand.class,
          ContentCommand.class,
          CompareCommand.class,
          ReportCommand.class,
          SuitesCommand.class,
          VerifyCommand.class,
          ReviewCommand.class,
          FramesCommand.class,
          HeadlessCommand.class);

  private Main() {}

  public static void main(String[] args) {
    System.exit(RootCommand.execute(COMMANDS, args));
  }

  /** These commands, ready to execute; tests redirect the output. */
  public static CommandLine commandLine() {
    return RootCommand.with(COMMANDS);
  }
}
