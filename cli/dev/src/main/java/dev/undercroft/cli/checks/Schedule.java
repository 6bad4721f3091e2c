package dev.undercroft.cli.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.cli.checks.Phase.Output;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * Runs phases side by side, each as early as it may. A failed phase stops only those that need it,
 * so that one run shows all that is wrong.
 */
final class Schedule {
  private final Path logs;
  private final Path reports;
  private final PrintWriter out;
  private final long began = System.nanoTime();

  Schedule(Path logs, Path reports, PrintWriter out) {
    this.logs = logs;
    this.reports = reports;
    this.out = out;
  }

  Summary run(List<Phase> phases) {
    Map<String, CompletableFuture<Summary.Row>> rows = new HashMap<>();
    for (Phase phase : phases) {
      var earlier = Map.copyOf(rows);
      rows.put(
          phase.name(),
          CompletableFuture.supplyAsync(
              () -> runInTurn(phase, earlier), work -> new Thread(work).start()));
    }
    return new Summary(await(phases.stream().map(Phase::name).toList(), rows), elapsed());
  }

  private Summary.Row runInTurn(Phase phase, Map<String, CompletableFuture<Summary.Row>> rows) {
    await(phase.earlier(), rows);
    for (Summary.Row needed : await(phase.needed(), rows)) {
      if (!needed.ok()) {
        List<String> cause = List.of("not run: it needs " + needed.phase());
        return new Summary.Row(phase.name(), elapsed(), Duration.ZERO, 0, 1, cause);
      }
    }
    try {
      return runNow(phase);
    } catch (IOException e) {
      throw new Failure("cannot write the output of " + phase.name(), e);
    }
  }

  private static List<Summary.Row> await(
      List<String> names, Map<String, CompletableFuture<Summary.Row>> rows) {
    return names.stream()
        .filter(rows::containsKey)
        .map(rows::get)
        .map(CompletableFuture::join)
        .toList();
  }

  private Summary.Row runNow(Phase phase) throws IOException {
    Path log = Files.createFile(Files.createDirectories(logs).resolve(phase.name() + ".log"));
    Output output =
        new Output(phase.name(), log, Files.createDirectories(reports.resolve(phase.name())));
    Duration start = elapsed();
    out.println("== " + phase.name() + " has started");
    List<String> problems = new ArrayList<>();
    JunitReports tests = new JunitReports(0, List.of());
    try {
      try {
        phase.work().run(output);
      } finally {
        tests = JunitReports.in(List.of(output.reports()));
      }
    } catch (Failure | BadInput | IOException e) {
      problems.add(e.getMessage());
    }
    problems.addAll(tests.failed());
    if (problems.isEmpty() && phase.runsTests() && tests.passed() == 0) {
      problems.add("no test ran");
    }
    int failed = problems.isEmpty() ? 0 : Math.max(1, tests.failed().size());
    var row =
        new Summary.Row(
            phase.name(), start, elapsed().minus(start), tests.passed(), failed, problems);
    // In one piece, so that the phases' outputs do not mix.
    out.println(new String(Files.readAllBytes(log), UTF_8) + "== " + row.text());
    return row;
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - began);
  }
}
