package dev.undercroft.cli.checks;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How a test run went, phase by phase. */
record Summary(List<Row> rows, Duration total) {
  /** A phase that fails with no failed test counts as one failure. */
  record Row(
      String phase, Duration start, Duration time, int passed, int failed, List<String> problems) {
    boolean ok() {
      return failed == 0;
    }

    String text() {
      return String.format(
              Locale.ROOT,
              "%-14s %-6s from %5s for %5s%s",
              phase,
              ok() ? "ok" : "FAILED",
              clock(start),
              clock(time),
              passed == 0 ? "" : String.format(Locale.ROOT, " %5d tests passed", passed))
          + problems.stream().map(problem -> "\n    " + problem).collect(Collectors.joining());
    }
  }

  boolean ok() {
    return rows.stream().allMatch(Row::ok);
  }

  String text() {
    return rows.stream().map(row -> row.text() + "\n").collect(Collectors.joining())
        + ("The run took " + clock(total) + ".\n")
        + (rows.stream().mapToInt(Row::passed).sum() + " passed, ")
        + (rows.stream().mapToInt(Row::failed).sum() + " failed");
  }

  private static String clock(Duration time) {
    return String.format(Locale.ROOT, "%d:%02d", time.toMinutes(), time.toSecondsPart());
  }
}
