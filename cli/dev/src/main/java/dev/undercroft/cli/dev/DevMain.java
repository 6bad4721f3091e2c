package dev.undercroft.cli.dev;

import dev.undercroft.cli.archive.PackageCommand;
import dev.undercroft.cli.bench.BenchCommand;
import dev.undercroft.cli.checks.TestCommand;
import dev.undercroft.cli.command.RootCommand;
import java.util.List;

/**
 * The entry point of the commands that run only in a checkout. A new one also needs its name in the
 * launcher and a placeholder in {@link dev.undercroft.cli.shipped.CheckoutOnly}.
 */
public final class DevMain {
  static final List<Class<?>> COMMANDS =
      List.of(PackageCommand.class, TestCommand.class, BenchCommand.class);

  private DevMain() {}

  public static void main(String[] args) {
    System.exit(RootCommand.execute(COMMANDS, args));
  }
}
