package dev.undercroft.cli.bench.stack;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.load.Footprint;
import dev.undercroft.cli.home.StackState;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.stack.Shutdown;
import dev.undercroft.cli.system.Ports;
import dev.undercroft.cli.system.Waiting;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A warm {@code up} and the arena at rest, against PostgreSQL, Kafka and Keycloak alone. */
public final class StartBenchmark {
  private record Reading(double seconds, double megabytes, double percentOfCore) {}

  private StartBenchmark() {}

  public static void run(Bench bench) throws IOException {
    BenchArena arena = BenchArena.shared(bench);
    Reading servers = restart(bench, arena, "--without", String.join(",", App.KINDS));
    Reading whole = restart(bench, arena);
    bench.report("start", whole.seconds(), servers.seconds(), "s until playable");
    bench.report("idle-memory", whole.megabytes(), servers.megabytes(), "MB resident");
    bench.report("idle-cpu", whole.percentOfCore(), servers.percentOfCore(), "% of a core");
  }

  private static Reading restart(Bench bench, BenchArena arena, String... flags)
      throws IOException {
    Shutdown.of(arena.home());
    List<String> up = new ArrayList<>(List.of("up", "--detach", "--port", "" + Ports.free()));
    up.addAll(List.of(flags));
    long began = System.nanoTime();
    arena.launcher().run(up.toArray(String[]::new)).succeeded();
    if (flags.length == 0) {
      var operator =
          new BenchArena.Player("operator", arena.apiKey(), arena.http().bearer(arena.apiKey()));
      operator.abandon(operator.create(Map.of()));
    } else {
      arena.awaitAll();
    }
    double seconds = (System.nanoTime() - began) / 1e9;
    arena.awaitAll();

    Duration rest = Duration.ofSeconds(bench.quick() ? 4 : 20);
    Waiting.sleep(rest);
    Map<String, Footprint> before = footprints(arena);
    Waiting.sleep(rest);
    Map<String, Footprint> after = footprints(arena);
    double megabytes = 0;
    double percent = 0;
    for (Map.Entry<String, Footprint> part : after.entrySet()) {
      double cpu =
          part.getValue().cpuSeconds()
              - before.getOrDefault(part.getKey(), Footprint.NONE).cpuSeconds();
      megabytes += part.getValue().residentMegabytes();
      percent += 100 * cpu / rest.toSeconds();
      bench.progress(
          String.format(
              Locale.ROOT,
              "%-12s %4.0f MB %5.1f%%",
              part.getKey(),
              part.getValue().residentMegabytes(),
              100 * cpu / rest.toSeconds()));
    }
    return new Reading(seconds, megabytes, percent);
  }

  private static Map<String, Footprint> footprints(RunningStack arena) {
    Map<String, Footprint> all = Footprint.ofParts(arena);
    all.put(
        "supervisor", Footprint.ofOne(StackState.read(arena.home()).orElseThrow().supervisor()));
    return all;
  }
}
