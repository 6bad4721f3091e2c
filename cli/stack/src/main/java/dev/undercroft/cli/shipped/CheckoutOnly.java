package dev.undercroft.cli.shipped;

import dev.undercroft.engine.BadInput;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/**
 * Placeholders for the developers' tools, which are not shipped. They let {@code --help} list the
 * tools without building them. In a checkout the launcher runs the real ones.
 */
public abstract class CheckoutOnly implements Runnable {
  public static final String PACKAGE =
      "Builds an archive that runs `undercroft up` with only a JDK, and a wheel that plays with only Python.";
  public static final String TEST = "Runs every check and test, on an arena of its own.";
  public static final String BENCH = "Runs benchmarks, each against a baseline in the same run.";

  public static final List<Class<?>> COMMANDS =
      List.of(PackagePlaceholder.class, TestPlaceholder.class, BenchPlaceholder.class);

  @Command(name = "package", description = PACKAGE)
  static final class PackagePlaceholder extends CheckoutOnly {}

  @Command(name = "test", description = TEST)
  static final class TestPlaceholder extends CheckoutOnly {}

  @Command(name = "bench", description = BENCH)
  static final class BenchPlaceholder extends CheckoutOnly {}

  @Spec private CommandSpec spec = CommandSpec.create();

  /** Takes any arguments, so that the user is told about the checkout and not about a flag. */
  @Unmatched List<String> ignored = new ArrayList<>();

  @Override
  public void run() {
    throw new BadInput(
        "`" + spec.name() + "` needs a checkout of the source code, and this is an archive");
  }
}
