package dev.undercroft.cli.bench.stack;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.harness.ScratchHome;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.HomeLock;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The arena that a run's benchmarks share: a temporary one, or that of {@code
 * UNDERCROFT_BENCH_HOME}, which is left running so that it can be profiled.
 */
public final class BenchArena extends RunningStack {
  public static final String GAMES = "/api/agent/games";

  /** A ruleset whose games go on for as long as a benchmark likes. */
  public static final String ENDLESS = "endless";

  /** All load comes from one address and a few keys. */
  public static final Map<String, String> NO_LIMITS =
      Stream.of(
              "LIMITS_KEY_PER_SECOND",
              "LIMITS_ANONYMOUS_PER_SECOND",
              "LIMITS_STREAMS_PER_ADDRESS",
              "BUDGETS_KEY_CPU_SECONDS_PER_MINUTE",
              "BUDGETS_KEY_AT_ONCE",
              "BUDGETS_KEY_MEGABYTES_PER_DAY",
              "BUDGETS_ADDRESS_CPU_SECONDS_PER_MINUTE",
              "BUDGETS_ADDRESS_AT_ONCE",
              "BUDGETS_GUESTS_CPU_SECONDS_PER_MINUTE",
              "BUDGETS_GUESTS_AT_ONCE")
          .collect(Collectors.toUnmodifiableMap(name -> "UNDERCROFT_" + name, name -> "0"));

  private static final int CREATE_TRIES = 5;

  private static @Nullable Home shared;

  /** An agent whose quotas are out of the way. */
  public record Player(String name, String key, Http http) {
    /**
     * Dozens of chosen seeds at once can outlast the arena's wait for mapgen, so a 503 is tried
     * again.
     */
    public String create(Map<String, ?> request) {
      Answer answer = http.post(GAMES, request);
      for (int tries = 1; tries < CREATE_TRIES && answer.status() == 503; tries++) {
        answer = http.post(GAMES, request);
      }
      return answer.expect(201).json().path("gameId").asText();
    }

    public void abandon(String gameId) {
      http.post(GAMES + "/" + gameId + "/abandon", "");
    }
  }

  private BenchArena(Home home) {
    super(home);
  }

  public static synchronized BenchArena shared(Bench bench) throws IOException {
    if (shared == null) {
      String chosen = System.getenv().getOrDefault("UNDERCROFT_BENCH_HOME", "");
      shared = chosen.isEmpty() ? new ScratchHome().home() : new Home(Path.of(chosen));
    }
    var arena = new BenchArena(shared);
    if (!HomeLock.isHeld(shared)) {
      bench.progress("starting an arena");
      shared.create();
      try (InputStream pack = BenchArena.class.getResourceAsStream(ENDLESS + ".yaml")) {
        Files.write(
            shared.resolve("packs/" + ENDLESS + ".yaml"),
            Objects.requireNonNull(pack).readAllBytes());
      }
      arena.launcher().up();
    }
    arena.awaitAll();
    return arena;
  }

  public static Player player(RunningStack stack, String prefix) {
    String name = prefix + "-" + UUID.randomUUID().toString().substring(0, 8);
    String key =
        stack.createKey(Map.of("name", name, "gamesPerDay", 1_000_000, "concurrent", 1000));
    return new Player(name, key, stack.http().bearer(key));
  }

  public static String actionPath(String gameId) {
    return GAMES + "/" + gameId + "/action";
  }

  Launcher launcher() {
    Map<String, String> settings = new HashMap<>(NO_LIMITS);
    settings.put("UNDERCROFT_GAMES_LOG_RETENTION", "0s");
    return new Launcher(home(), settings);
  }
}
