package dev.undercroft.leaderboard.par;

import static dev.undercroft.service.background.Workers.await;

import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.bots.play.LocalGames.Finished;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import io.vertx.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Lets the explorer play every ranked dungeon, and the other bots a ruleset's first ones. Thread
 * priorities do nothing on Linux, so it limits its share of the CPU by pausing after each dungeon.
 * It uses SQL, because copies claim work from a shared queue, and par changes the tallies.
 */
@Singleton
class ParRunner {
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

  private record Task(RankedDungeon dungeon, boolean forBaselines) {
    static Task read(Row row) {
      return new Task(RankedDungeon.read(row), row.getLong("baseline_games") < Baselines.GAMES);
    }
  }

  private final Sql sql;
  private final Baselines baselines;
  private final int percentOfACore;
  private final Workers worker = new Workers("par", 1, 1);

  ParRunner(
      Sql sql,
      Baselines baselines,
      @ConfigProperty(name = "undercroft.par-percent", defaultValue = "20") int percentOfACore) {
    this.sql = sql;
    this.baselines = baselines;
    this.percentOfACore = Math.min(percentOfACore, 100);
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    if (percentOfACore > 0) {
      scheduler.repeatAtOwnPace("Playing for par", () -> worker.call(this::playNext));
    }
  }

  /** Returns how long to pause. Par and {@code first} alternate, so that neither starves. */
  private Duration playNext() {
    long started = System.nanoTime();
    Optional<Task> task = await(sql.first(Task::read, CLAIM));
    task.ifPresent(this::playForPar);
    boolean playedFirst = baselines.playMissingGameOfFirst();
    if (task.isEmpty() && !playedFirst) {
      return IDLE_PAUSE;
    }
    long worked = System.nanoTime() - started;
    return Duration.ofNanos(worked * (100 - percentOfACore) / percentOfACore);
  }

  private void playForPar(Task task) {
    RankedDungeon dungeon = task.dungeon();
    Finished par = dungeon.playedBy(ReferenceBot.EXPLORER);
    if (task.forBaselines()) {
      baselines.add(dungeon, par);
    }
    await(sql.run("select set_par($1, $2)", dungeon.gameId(), par.game().score()));
  }
}
