package dev.undercroft.cli.command;

import dev.undercroft.cli.system.Failure;
import dev.undercroft.engine.BadInput;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Parses the command line, and turns a user's mistake into one line and exit 2. */
@Command(
    name = "undercroft",
    description = "An arena where bots and language models play a roguelike.",
    mixinStandardHelpOptions = true,
    version = "undercroft 0.1.0",
    scope = ScopeType.INHERIT)
public final class RootCommand {
  private static final int FAILED = 1;
  private static final int USER_MISTAKE = 2;

  private RootCommand() {}

  /** Runs one of the commands and returns its exit status. */
  public static int execute(List<Class<?>> commands, String... args) {
    // Modelling a command takes reflection, so start-up is faster with only the one that was named.
    List<Class<?>> named =
        commands.stream()
            .filter(
                type -> args.length > 0 && type.getAnnotation(Command.class).name().equals(args[0]))
            .toList();
    return with(named.isEmpty() ? commands : named).execute(args);
  }

  /** A command line whose help lists the commands in this order. Tests redirect its output. */
  public static CommandLine with(List<Class<?>> commands) {
    CommandLine root = new CommandLine(new RootCommand());
    commands.forEach(root::addSubcommand);
    return root.setCaseInsensitiveEnumValuesAllowed(true)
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
