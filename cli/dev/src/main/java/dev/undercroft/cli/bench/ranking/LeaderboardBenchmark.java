package dev.undercroft.cli.bench.ranking;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.Benchmark;
import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.harness.ScratchHome;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Waiting;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;

/**
 * The board's time with a million results from 1,000 entries, against its time with 10,000. The
 * results are made up and stored directly, then counted by the admin's rebuild. Before each request
 * one more result comes in, as on a busy arena. No answer is cached.
 */
public final class LeaderboardBenchmark implements Benchmark {
  private static final String PART = "leaderboard";
  private static final int ENTRIES = 1000;
  private static final String ADD_ENTRIES =
      """
      with ids as (select md5(n::text)::uuid as id, n from generate_series(0, ? - 1) n),
        named as (insert into agents (id, name) select id, 'agent-' || n from ids)
      insert into entries (id, account_id, agent_id, model_id, ruleset, human)
      select id, id, id, 'model-' || n % 40, 'classic@1', false from ids
      """;

  /** Each entry has a skill of its own, and its games are spread over the last 30 days. */
  private static final String ADD_RESULTS =
      """
      insert into results (game_id, entry_id, seed, actions, finished_at, ending, floor, turns,
        score, abilities, assisted, misses)
      select lpad(to_hex(entry * 10000 + game), 32, '0')::uuid, md5(entry::text)::uuid,
        (entry * 10000 + game)::text, '', now() - random() * interval '30 days', 'death', 1, 500,
        round(100 * random() ^ (0.3 + entry / 400.0)), '{}', false, 0
      from generate_series(0, ? - 1) entry, generate_series(?, ? - 1) game
      """;

  private static final String ADD_ONE =
      """
      select add_result(gen_random_uuid(), md5(?::text)::uuid, gen_random_uuid()::text, null, '',
        now(), 'death', 1, 500, 50, null, '{}', false, 0)
      """;

  @Override
  public void run(Bench bench) {
    int requests = bench.quick() ? 20 : 200;
    int gamesEach = bench.quick() ? 50 : 1000;
    try (ScratchHome scratch = new ScratchHome()) {
      RunningStack stack =
          new Launcher(scratch.home(), Map.of("UNDERCROFT_PAR_PERCENT", "0"))
              .up("--without", "web,keycloak,sessions,mapgen,spectator");
      stack.database().query(PART, ADD_ENTRIES, ENTRIES);
      fill(bench, stack, 0, 10);
      double few = medianMillis(stack, requests, 10);
      fill(bench, stack, 10, gamesEach);
      double many = medianMillis(stack, requests, gamesEach);
      bench.report(
          "leaderboard",
          many,
          few,
          "ms, median, at " + gamesEach * ENTRIES + " results against 10000");
    }
  }

  private static void fill(Bench bench, RunningStack stack, int gamesBefore, int gamesEach) {
    bench.progress("storing and counting " + gamesEach * ENTRIES + " results");
    stack.database().query(PART, ADD_RESULTS, ENTRIES, gamesBefore, gamesEach);
    stack.database().query(PART, "analyze results");
    Http admin = stack.direct(PART);
    admin.post("/api/admin/leaderboard/rebuild", "").expect(200);
    if (!Waiting.until(
        Duration.ofMinutes(10),
        () ->
            admin.get("/api/admin/leaderboard/rebuild").expect(200).json().path("pending").asInt()
                == 0)) {
      throw new Failure("the rebuild did not finish");
    }
    stack.database().query(PART, "vacuum analyze entries, agents, tallies");
  }

  /** The first half of the requests warms the service up. */
  private static double medianMillis(RunningStack stack, int requests, int gamesEach) {
    double[] millis = new double[requests];
    for (int i = 0; i < requests; i++) {
      stack.database().query(PART, ADD_ONE, i);
      long started = System.nanoTime();
      Answer board = stack.http().get("/api/leaderboard").expect(200);
      millis[i] = (System.nanoTime() - started) / 1e6;
      JsonNode entries = board.json().path("entries");
      if (entries.size() != ENTRIES || entries.get(0).path("games").asInt() < gamesEach) {
        throw new Failure("the board lacks results: " + board);
      }
    }
    Arrays.sort(millis, requests / 2, requests);
    return millis[requests * 3 / 4];
  }
}
