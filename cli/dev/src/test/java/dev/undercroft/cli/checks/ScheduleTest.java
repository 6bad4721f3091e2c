package dev.undercroft.cli.checks;

import static dev.undercroft.cli.checks.Phase.step;
import static dev.undercroft.cli.checks.Phase.tests;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScheduleTest {
  private static final String PASSED = "<testcase classname='A' name='good'/>";

  private final StringWriter printed = new StringWriter();

  @TempDir Path folder;

  private Summary run(Phase... phases) {
    return new Schedule(folder.resolve("logs"), folder.resolve("reports"), new PrintWriter(printed))
        .run(List.of(phases));
  }

  private static Phase reporting(String name, String cases) {
    return tests(
        name, out -> Files.writeString(Path.of(out.report()), "<suite>" + cases + "</suite>"));
  }

  @Test
  void aFailedPhaseShowsItsOutputAndStopsOnlyThoseThatNeedIt() {
    Summary summary =
        run(
            step("build", out -> out.run("sh", new ProcessBuilder("sh", "-c", "echo why; exit 1"))),
            reporting("needy", PASSED).needs("build"),
            reporting("later", PASSED).after("build"));

    assertThat(summary.rows()).map(Summary.Row::ok).containsExactly(false, false, true);
    assertThat(summary.text()).contains("not run: it needs build").endsWith("\n1 passed, 2 failed");
    assertThat(printed.toString()).contains("why\n== build");
    assertThat(summary.ok()).isFalse();
  }

  @Test
  void aSkippedTestAndAnEmptyReportAreFailures() {
    Summary summary =
        run(
            reporting("some", PASSED + "<testcase classname='A' name='shy'><skipped/></testcase>"),
            reporting("none", ""));

    assertThat(summary.text())
        .contains("skipped: A shy", "no test ran")
        .endsWith("\n1 passed, 2 failed");
  }

  @Test
  void phasesOverlapUnlessOneNamesTheOther() {
    var secondHasRun = new CompletableFuture<Void>();
    Summary summary =
        run(
            step("first", out -> secondHasRun.orTimeout(1, TimeUnit.MINUTES).join()),
            step("second", out -> secondHasRun.complete(null)).needs("not in this run"),
            reporting("third", PASSED).after("first"));

    assertThat(summary.ok()).isTrue();
    assertThat(printed.toString()).containsSubsequence("== first  ", "== third has started");
  }
}
