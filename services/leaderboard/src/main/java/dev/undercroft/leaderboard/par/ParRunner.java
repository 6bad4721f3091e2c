package dev.undercroft.leaderboard.par;

import static dev.undercroft.service.background.Workers.await;

import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import io.vertx.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Lets the explorer play every ranked dungeon, and the other bots a ruleset's first ones. Thread
 * priorities do nothing on Linux, so it limits its share of the CPU by pausing after each dungeon.
 * It uses SQL, because copies claim work from a shared queue, and par changes the tallies.
 */
@Singleton
class ParRunner {
  private static final int BASELINE_GAMES = 200;
  private static final Duration IDLE_PAUSE = Duration.ofSeconds(3);

  /** Newest first. One whose copy died, or whose bot failed, comes up again after ten minutes. */
  private static final String CLAIM =
      """
      with claimed as (
        update par_queue set due_at = now() + interval '10 minutes'
        where game_id = (select game_id from par_queue where due_at <= now()
                         order by due_at desc limit 1 for update skip locked)
        returning game_id)
      select game_id, seed, ruleset, pack,
        (select count(*) from baseline_games
         where ruleset = entries.ruleset and bot = 'explorer') as baseline_games
      from claimed join results using (game_id) join entries on entries.id = entry_id
        left join packs on hash = pack_hash
      """;

  private record Task(UUID gameId, DungeonSource source, boolean forBaselines) {
    static Task read(Row row) {
      RulesetRef ruleset = new RulesetRef(row.getString("ruleset"), row.getString("pack"));
      return new Task(
          row.getUUID("game_id"),
          DungeonSource.generated(ruleset, row.getString("seed")),
          row.getLong("baseline_games") < BASELINE_GAMES);
    }
  }

  private final Sql sql;
  private final int percentOfACore;
  private final Workers worker = new Workers("par", 1, 1);

  ParRunner(
      Sql sql,
      @ConfigProperty(name = "undercroft.par-percent", defaultValue = "20") int percentOfACore) {
    this.sql = sql;
    this.percentOfACore = Math.min(percentOfACore, 100);
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    if (percentOfACore > 0) {
      scheduler.repeatAtOwnPace("Playing for par", () -> worker.call(this::playNext));
    }
  }

  /** Returns how long to pause. */
  private Duration playNext() {
    Optional<Task> task = await(sql.first(Task::read, CLAIM));
    if (task.isEmpty()) {
      return IDLE_PAUSE;
    }
    long started = System.nanoTime();
    play(task.get());
    long worked = System.nanoTime() - started;
    return Duration.ofNanos(worked * (100 - percentOfACore) / percentOfACore);
  }

  private void play(Task task) {
    Ruleset ruleset = Rulesets.load(task.source().ruleset());
    Dungeon dungeon = Dungeons.make(ruleset, task.source());
    if (task.forBaselines()) {
      play(ReferenceBot.RANDOM, ruleset, dungeon, task);
      play(ReferenceBot.GREEDY, ruleset, dungeon, task);
    }
    int par = play(ReferenceBot.EXPLORER, ruleset, dungeon, task);
    await(sql.run("select set_par($1, $2)", task.gameId(), par));
  }

  private int play(ReferenceBot bot, Ruleset ruleset, Dungeon dungeon, Task task) {
    LocalGames.Finished finished =
        LocalGames.play(ruleset, dungeon, bot.create(ruleset, task.source().seed()));
    int score = finished.game().score();
    if (task.forBaselines()) {
      await(
          sql.run(
              "insert into baseline_games values ($1, $2, $3, $4, $5) on conflict do nothing",
              ruleset.id(),
              bot.word(),
              task.gameId(),
              score,
              finished.outcome().ending() == Ending.VICTORY));
    }
    return score;
  }
}
