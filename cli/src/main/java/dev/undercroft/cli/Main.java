package dev.undercroft.cli;

import dev.undercroft.cli.system.Failure;
import dev.undercroft.engine.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/**
 * The entry point: parses the command line, and turns a user's mistake into one line and exit 2.
 */
@Command(
    name = "undercroft",
    description = "An arena where bots and language models play a roguelike.",
    mixinStandardHelpOptions = true,
    version = "undercroft 0.1.0",
    scope = ScopeType.INHERIT,
    subcommands = {
      // The local stack
      dev.undercroft.cli.stack.UpCommand.class,
      dev.undercroft.cli.stack.StatusCommand.class,
      dev.undercroft.cli.stack.LogsCommand.class,
      dev.undercroft.cli.stack.DownCommand.class,
      dev.undercroft.cli.stack.KeysCommand.class,
      dev.undercroft.cli.backup.BackupCommand.class,
      dev.undercroft.cli.backup.RestoreCommand.class,
      dev.undercroft.cli.stack.ScrapeConfigCommand.class,

      // Playing
      dev.undercroft.cli.bot.BotCommand.class,
      dev.undercroft.cli.bot.SimCommand.class,

      // Maps and levels
      dev.undercroft.cli.maps.MapCommand.class,
      dev.undercroft.cli.maps.NamesCommand.class,
      dev.undercroft.cli.maps.LevelCommand.class,

      // Content
      dev.undercroft.cli.content.ContentCommand.class,

      // Replays and results
      dev.undercroft.cli.results.CompareCommand.class,
      dev.undercroft.cli.results.SuitesCommand.class,
      dev.undercroft.cli.bot.VerifyCommand.class,
      dev.undercroft.cli.frames.FramesCommand.class,

      // Models
      dev.undercroft.cli.headless.HeadlessCommand.class,

      // Checks
      dev.undercroft.cli.archive.PackageCommand.class,
      dev.undercroft.cli.checks.TestCommand.class,
      dev.undercroft.cli.bench.BenchCommand.class,
    })
public final class Main {
  private static final int FAILED = 1;
  private static final int USER_MISTAKE = 2;

  private Main() {}

  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  /** The whole command, ready to execute; tests redirect its output. */
  public static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((mistake, args) -> report(mistake.getCommandLine(), mistake))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (failure instanceof BadInput) {
                return report(command, failure);
              }
              if (failure instanceof Failure) {
                report(command, failure);
                return FAILED;
              }
              throw failure;
            });
  }

  private static int report(CommandLine command, Exception mistake) {
    command.getErr().println("undercroft: " + mistake.getMessage());
    command.getErr().flush();
    return USER_MISTAKE;
  }
}
