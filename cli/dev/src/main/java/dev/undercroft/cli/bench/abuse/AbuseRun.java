package dev.undercroft.cli.bench.abuse;

import dev.undercroft.cli.bench.abuse.Period.Activity;
import dev.undercroft.cli.bench.abuse.Scenarios.Scenario;
import dev.undercroft.cli.parts.Database;
import dev.undercroft.cli.parts.Kafka;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Ports;
import dev.undercroft.cli.system.Waiting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Times the honest users in calm, and then through each scenario. */
public final class AbuseRun {
  /** Small, so that a scenario can spend it in seconds. */
  private static final int STORAGE_BUDGET_MB = 4;

  /** A byte is charged once, but lies in the log, its compacted form, Kafka and the spectator. */
  private static final int COPIES_ON_DISK = 4;

  /** Tables and indexes grow in steps. */
  private static final long SLACK_BYTES = 2_000_000;

  /**
   * What the run's gateway needs. Each scenario stands for one abuser who starts with a whole
   * budget, so it has an address of its own. The CPU pool that all addresses share is off, or the
   * first scenarios would empty it, and the later ones would only be refused.
   */
  public static final Map<String, String> GATEWAY_SETTINGS =
      Map.of(
          "UNDERCROFT_TRUSTED_PROXIES",
          Ports.LOOPBACK,
          "UNDERCROFT_BUDGETS_ADDRESS_MEGABYTES_PER_DAY",
          "" + STORAGE_BUDGET_MB,
          "UNDERCROFT_BUDGETS_GUESTS_CPU_SECONDS_PER_MINUTE",
          "0");

  private final RunningStack arena;
  private final Visitors visitors;
  private final Size size;
  private final long seed;
  private final Consumer<String> progress;
  private final AtomicReference<@Nullable String> endedHeavyGame = new AtomicReference<>();
  private double honestBytesANano;

  /** A stretch of the run. Its honest requests may still be under way. */
  private record Played(
      String name,
      Period period,
      List<String> restarted,
      List<String> wrongAnswers,
      long grownBytes,
      long allowedBytes) {
    Verdict.Row row() {
      return new Verdict.Row(
          name, restarted, period.failures(), wrongAnswers, grownBytes, allowedBytes);
    }
  }

  /** {@code gateway} is one of the arena's, with {@link #GATEWAY_SETTINGS}. */
  public AbuseRun(
      RunningStack arena, Http gateway, Size size, long seed, Consumer<String> progress) {
    this.arena = arena;
    this.visitors = new Visitors(gateway);
    this.size = size;
    this.seed = seed;
    this.progress = progress;
  }

  public Verdict run() throws InterruptedException {
    Period warmUp = new Period();
    Played calm;
    Played calmAfter;
    List<Played> abused = new ArrayList<>();
    try (HonestUsers honest = new HonestUsers(arena, visitors, seed, warmUp)) {
      Waiting.sleep(size.warmUp());
      calm = play("calm", unused -> Waiting.sleep(size.calm()), honest.beginPeriod());
      warmUp.failures().forEach(calm.period()::fail);
      honestBytesANano = Math.max(0, calm.grownBytes()) / (double) size.calm().toNanos();
      for (Map.Entry<String, Scenario> scenario : Scenarios.all().entrySet()) {
        abused.add(play(scenario.getKey(), scenario.getValue(), honest.beginPeriod()));
      }
      calmAfter = play("calm-after", unused -> Waiting.sleep(size.calm()), honest.beginPeriod());
    }
    List<Verdict.Row> rows = new ArrayList<>(List.of(calm.row(), calmAfter.row()));
    abused.forEach(played -> rows.add(played.row()));
    List<Period> periods = abused.stream().map(Played::period).toList();
    return new Verdict(
        rows,
        Arrays.stream(Activity.values())
            .map(
                activity ->
                    new Verdict.Latency(
                        activity.word(),
                        // The lower is the stricter, and cannot be that of a cold arena.
                        Math.min(
                            Period.p99(activity, List.of(calm.period())),
                            Period.p99(activity, List.of(calmAfter.period()))),
                        Period.p99(activity, periods)))
            .toList());
  }

  private Played play(String name, Scenario scenario, Period period) throws InterruptedException {
    Map<String, Long> pidsBefore = pids();
    long bytesBefore = storedBytes();
    long began = System.nanoTime();
    Abuser abuser = new Abuser();
    List<String> wrongAnswers = new ArrayList<>();
    try {
      Random random = new Random(seed * 31 + name.hashCode());
      new Scenarios(visitors.next(), abuser, size, random, endedHeavyGame).play(scenario);
    } catch (Failure e) {
      wrongAnswers.add(String.valueOf(e.getMessage()));
    }
    Waiting.sleep(size.aftermath());
    arena.awaitAll();
    Map<String, Long> newPids = pids();
    newPids.entrySet().removeAll(pidsBefore.entrySet());
    long grown = storedBytes() - bytesBefore;
    long nanos = System.nanoTime() - began;
    long allowed =
        COPIES_ON_DISK * STORAGE_BUDGET_MB * 1_000_000L
            + Math.round(honestBytesANano * nanos)
            + SLACK_BYTES;
    progress.accept(
        String.format(
            Locale.ROOT,
            "%-20s %4.0f s %6.1f MB  p99 in ms:%s  answers %s",
            name,
            nanos / 1e9,
            grown / 1e6,
            p99s(period),
            abuser.tally()));
    return new Played(name, period, List.copyOf(newPids.keySet()), wrongAnswers, grown, allowed);
  }

  private static String p99s(Period period) {
    return Arrays.stream(Activity.values())
        .map(
            activity ->
                String.format(
                    Locale.ROOT,
                    " %s %5.0f",
                    activity.word(),
                    Period.p99(activity, List.of(period))))
        .collect(Collectors.joining());
  }

  private Map<String, Long> pids() {
    Map<String, Long> pids = new LinkedHashMap<>();
    arena.parts().forEach(part -> pids.put(part, arena.pid(part)));
    return pids;
  }

  /** Tables and Kafka's records. PostgreSQL's write-ahead log is recycled, and is left out. */
  private long storedBytes() {
    String query = "select pg_database_size(current_database()) as size";
    Object tables = arena.database().query(Database.SUPERUSER, query).get(0).get("size");
    return Long.parseLong("" + tables)
        + Folders.walk(Kafka.data(arena.home())).stream()
            .filter(file -> file.toString().endsWith(".log"))
            .mapToLong(file -> file.toFile().length())
            .sum();
  }
}
