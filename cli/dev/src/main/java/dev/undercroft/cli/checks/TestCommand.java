package dev.undercroft.cli.checks;

import dev.undercroft.cli.checks.Plan.Suite;
import dev.undercroft.cli.harness.ScratchHome;
import dev.undercroft.cli.shipped.CheckoutOnly;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.upgrade.UpgradeCommand;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "test", description = CheckoutOnly.TEST, subcommands = UpgradeCommand.class)
public final class TestCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SUITE",
      description = {
        "Any of web, java, python, browser (default: all).",
        "With quick, only the tests that need no arena and are not slow."
      })
  private List<Suite> chosen = new ArrayList<>();

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() throws IOException {
    Installation checkout = Installation.current();
    PrintWriter out = spec.commandLine().getOut();
    Path logs = checkout.resolve("target/test-logs");
    Path reports = checkout.resolve("target/reports");
    Summary summary;
    try (ScratchHome scratch = new ScratchHome()) {
      List<Phase> phases = Plan.of(chosen, new Runners(checkout, scratch.home()));
      Folders.delete(logs);
      Folders.delete(reports);
      out.println("Each phase's output is shown when it ends, and kept in " + logs);
      summary = new Schedule(logs, reports, out).run(phases);
      Folders.copy(scratch.home().resolve("logs"), logs.resolve("arena"));
    }
    out.println("\n" + summary.text());
    return summary.ok() ? 0 : 1;
  }
}
