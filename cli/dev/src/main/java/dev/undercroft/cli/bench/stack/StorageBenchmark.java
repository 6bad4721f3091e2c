package dev.undercroft.cli.bench.stack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.bots.Bot;
import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.load.Threads;
import dev.undercroft.cli.parts.Database;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Outcome;
import dev.undercroft.views.wire.ActionJson;
import dev.undercroft.views.wire.Observation;
import dev.undercroft.views.wire.OutcomeJson;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;

/**
 * How much all tables and their indexes grow by ranked games with no reasoning, once compacted,
 * against the JSON of the actions that were sent.
 */
public final class StorageBenchmark {
  private static final int BOTS = 8;
  private static final String TABLES =
      "select schemaname || '.' || relname as name from pg_stat_user_tables where schemaname <> 'keycloak' and relname <> 'dungeon_order'";

  private static final String UNFINISHED_WORK =
      "select 1 from sessions.game where due_at is not null union all select 1 from leaderboard.par_queue limit 1";

  private StorageBenchmark() {}

  public static void run(Bench bench) throws IOException, InterruptedException {
    BenchArena arena = BenchArena.shared(bench);
    BenchArena.Player player = BenchArena.player(arena, "storage");
    long before = compactedBytes(arena);
    var turns = new LongAdder();
    var sentBytes = new LongAdder();
    Threads.run(
        BOTS,
        bot -> {
          for (int game = 0; game < (bench.quick() ? 1 : 4); game++) {
            playOne(player, turns, sentBytes);
          }
        });
    long growth = compactedBytes(arena) - before;
    bench.report(
        "storage",
        growth / turns.doubleValue(),
        sentBytes.sum() / turns.doubleValue(),
        "bytes a turn");
  }

  private static void playOne(BenchArena.Player player, LongAdder turns, LongAdder sentBytes)
      throws IOException {
    var json = new ObjectMapper();
    String id = player.create(Map.of());
    Bot bot = ReferenceBot.EXPLORER.create(Rulesets.builtIn().named("classic"), id);
    JsonNode state = player.http().get(BenchArena.GAMES + "/" + id).expect(200).json();
    while (OutcomeJson.read(state.path("outcome")) instanceof Outcome.InProgress) {
      String body =
          ActionJson.write(
                  bot.decide(json.treeToValue(state.path("observation"), Observation.class))
                      .action())
              .toString();
      state = player.http().post(BenchArena.actionPath(id), body).expect(200).json();
      turns.increment();
      sentBytes.add(body.length());
    }
  }

  /** A table reuses the room of its deleted rows, so that room is not counted. */
  private static long compactedBytes(RunningStack arena) {
    Database database = arena.database();
    if (!Waiting.until(
        RunningStack.PATIENCE,
        () -> database.query(Database.SUPERUSER, UNFINISHED_WORK).isEmpty())) {
      throw new Failure("finished games were not compacted");
    }
    long bytes = 0;
    for (Map<String, Object> table : database.query(Database.SUPERUSER, TABLES)) {
      Object name = Objects.requireNonNull(table.get("name"));
      database.query(Database.SUPERUSER, "vacuum full " + name);
      bytes +=
          Long.parseLong(
              ""
                  + database
                      .query(
                          Database.SUPERUSER,
                          "select pg_total_relation_size(?::regclass) as size",
                          name)
                      .get(0)
                      .get("size"));
    }
    return bytes;
  }
}
