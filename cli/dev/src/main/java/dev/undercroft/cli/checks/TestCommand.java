package dev.undercroft.cli.checks;

import dev.undercroft.cli.checks.Suites.Suite;
import dev.undercroft.cli.harness.ScratchHome;
import dev.undercroft.cli.shipped.CheckoutOnly;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "test", description = CheckoutOnly.TEST)
public final class TestCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SUITE",
      description = "Any of web, java, python, browser (default: all).")
  private List<Suite> chosen = new ArrayList<>();

  @Spec private CommandSpec spec = CommandSpec.create();

  private final List<String> summary = new ArrayList<>();
  private int passed;
  private int failed;

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    Installation checkout = Installation.current();
    List<Suite> wanted =
        Stream.of(Suite.values())
            .filter(suite -> chosen.isEmpty() || chosen.contains(suite))
            .toList();
    wanted.forEach(Prerequisites::require);
    PrintWriter out = spec.commandLine().getOut();
    try (ScratchHome scratch = new ScratchHome()) {
      Suites suites = new Suites(checkout, scratch.home());
      // The Java build keeps one core busy for minutes, so what needs no arena runs beside it.
      var beside = new FutureTask<>(() -> runWithoutArena(suites, wanted), null);
      new Thread(beside).start();
      runIfWanted(suites, Suite.JAVA, wanted);
      beside.get();
      runIfWanted(suites, Suite.PYTHON, wanted);
      runIfWanted(suites, Suite.BROWSER, wanted);
      Path logs = checkout.resolve("target/test-logs");
      Folders.delete(logs);
      Folders.copy(scratch.home().resolve("logs"), logs);
      out.println("\nThe arena's logs are in " + logs);
    }
    summary.forEach(out::println);
    out.println(passed + " passed, " + failed + " failed");
    return failed == 0 ? 0 : 1;
  }

  private void runWithoutArena(Suites suites, List<Suite> wanted) {
    runIfWanted(suites, Suite.WEB, wanted);
    if (wanted.contains(Suite.PYTHON)) {
      suites.preparePython();
    }
  }

  private void runIfWanted(Suites suites, Suite suite, List<Suite> wanted) {
    if (wanted.contains(suite)) {
      spec.commandLine().getOut().println("\n== " + name(suite));
      try {
        run(suites, suite);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** A failed suite does not stop the later ones, so that one run shows all that is wrong. */
  private void run(Suites suites, Suite suite) throws IOException {
    long began = System.nanoTime();
    List<String> problems = new ArrayList<>();
    try {
      suites.run(suite);
    } catch (Failure | BadInput e) {
      problems.add(e.getMessage());
    }
    tally(suite, JunitReports.in(suites.reports(suite)), problems, began);
  }

  private synchronized void tally(
      Suite suite, JunitReports reports, List<String> problems, long began) {
    problems.addAll(reports.failed());
    if (problems.isEmpty() && reports.passed() == 0) {
      problems.add("no test ran");
    }
    passed += reports.passed();
    failed += problems.isEmpty() ? 0 : Math.max(1, reports.failed().size());
    summary.add(
        String.format(
            Locale.ROOT,
            "%-8s %-6s %5d tests passed in %.0f s",
            name(suite),
            problems.isEmpty() ? "ok" : "FAILED",
            reports.passed(),
            (System.nanoTime() - began) / 1e9));
    problems.forEach(problem -> summary.add("    " + problem));
  }

  private static String name(Suite suite) {
    return suite.name().toLowerCase(Locale.ROOT);
  }
}
