package dev.undercroft.cli.bench.abuse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a run found, and which promises that breaks. */
public record Verdict(List<Row> rows, List<Latency> latencies) {
  private static final int MOST_SLOWDOWN = 3;

  /**
   * What happened during one scenario.
   *
   * @param wrongAnswers what the abuser got that was neither the route's answer nor a refusal. A
   *     scenario that could not be set up is among them, so that it cannot pass by doing nothing
   */
  public record Row(
      String name,
      List<String> restarted,
      List<String> honestFailures,
      List<String> wrongAnswers,
      long grownBytes,
      long allowedBytes) {}

  /** The p99 of one honest activity in milliseconds, or NaN if it never took place. */
  public record Latency(String activity, double calm, double abused) {}

  /** The broken promises that do not depend on the machine's speed. */
  public List<String> faults() {
    List<String> faults = new ArrayList<>();
    for (Row row : rows) {
      row.restarted.forEach(part -> faults.add(row.name + ": " + part + " restarted"));
      summarise(faults, row, "honest requests failed", row.honestFailures);
      summarise(faults, row, "wrong answers to the abuser", row.wrongAnswers);
      if (row.grownBytes > row.allowedBytes) {
        faults.add(
            String.format(
                Locale.ROOT,
                "%s: the disk grew by %.1f MB, and the budget allows %.1f",
                row.name,
                row.grownBytes / 1e6,
                row.allowedBytes / 1e6));
      }
    }
    for (Latency latency : latencies) {
      if (Double.isNaN(latency.abused)) {
        faults.add("no honest " + latency.activity + " was measured");
      }
    }
    return faults;
  }

  /** The activities that became too slow, or have no calm value to be compared with. */
  List<String> slowdowns() {
    return latencies.stream()
        .filter(
            latency -> Double.isNaN(latency.calm) || latency.abused > MOST_SLOWDOWN * latency.calm)
        .map(
            latency ->
                String.format(
                    Locale.ROOT,
                    "the p99 of an honest %s went from %.1f to %.1f ms, over %d times as long",
                    latency.activity,
                    latency.calm,
                    latency.abused,
                    MOST_SLOWDOWN))
        .toList();
  }

  private static void summarise(List<String> faults, Row row, String what, List<String> cases) {
    if (!cases.isEmpty()) {
      faults.add("%s: %s: %d, first: %s".formatted(row.name, what, cases.size(), cases.get(0)));
    }
  }
}
