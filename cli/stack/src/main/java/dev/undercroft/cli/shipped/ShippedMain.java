package dev.undercroft.cli.shipped;

import dev.undercroft.cli.Main;
import dev.undercroft.cli.backup.BackupCommand;
import dev.undercroft.cli.backup.RestoreCommand;
import dev.undercroft.cli.command.RootCommand;
import dev.undercroft.cli.contests.ContestsCommand;
import dev.undercroft.cli.stack.DownCommand;
import dev.undercroft.cli.stack.KeysCommand;
import dev.undercroft.cli.stack.LogsCommand;
import dev.undercroft.cli.stack.ScrapeConfigCommand;
import dev.undercroft.cli.stack.StatusCommand;
import dev.undercroft.cli.stack.UpCommand;
import java.util.List;
import java.util.stream.Stream;

/** The entry point that the launcher runs for every command but the developers' tools. */
public final class ShippedMain {
  private static final List<Class<?>> STACK =
      List.of(
          UpCommand.class,
          StatusCommand.class,
          LogsCommand.class,
          DownCommand.class,
          KeysCommand.class,
          ContestsCommand.class,
          BackupCommand.class,
          RestoreCommand.class,
          ScrapeConfigCommand.class);

  public static final List<Class<?>> COMMANDS =
      Stream.of(STACK, Main.COMMANDS, CheckoutOnly.COMMANDS).flatMap(List::stream).toList();

  private ShippedMain() {}

  public static void main(String[] args) {
    System.exit(RootCommand.execute(COMMANDS, args));
  }
}
