package dev.undercroft.spectator.intake;

import static dev.undercroft.service.background.Workers.await;

import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Outages;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.spectator.playback.Recordings;
import dev.undercroft.spectator.playback.SeekableGame;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Finds what killed a player, which takes playing the game again. Every live view waits for the
 * intake, so all but the quickest games are played later, on a thread of their own.
 */
@Singleton
class DeathCauses {
  private static final long QUICK_MICROS = 100_000;
  private static final Duration PAUSE = Duration.ofSeconds(3);
  private static final Duration LIMIT = Duration.ofMinutes(5);

  /** A game whose copy of the service dies is claimed again later. */
  private static final String CLAIM =
      """
      update games set cause_due = now() + interval '10 minutes'
      where id = (
        select id from games where cause_due <= now() order by turn limit 1 for update skip locked)
      returning id
      """;

  private static final String SETTLE =
      "update games set cause_of_death = $2, cause_due = null where id = $1";

  private final Sql sql;
  private final Recordings recordings;
  private final Workers worker = new Workers("death-causes", 1, 1);

  DeathCauses(Sql sql, Recordings recordings) {
    this.sql = sql;
    this.recordings = recordings;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeatAtOwnPace(
        "Finding causes of death",
        () -> worker.call(this::settleOne).map(found -> found ? Duration.ZERO : PAUSE));
  }

  /** Null if the game must wait. */
  @Nullable String ifQuick(UUID gameId) {
    SeekableGame game = recordings.load(gameId);
    return game.isHeavy() || game.replayMicros() > QUICK_MICROS ? null : causeIn(game);
  }

  private boolean settleOne() {
    Optional<UUID> claimed = await(sql.first(row -> row.getUUID("id"), CLAIM));
    claimed.ifPresent(id -> await(sql.run(SETTLE, id, causeOrNone(id))));
    return claimed.isPresent();
  }

  /** A game that cannot be played in the time is not tried again. */
  private @Nullable String causeOrNone(UUID gameId) {
    try {
      String cause = causeIn(recordings.load(gameId));
      return cause == null ? null : Sql.storable(cause);
    } catch (RuntimeException failure) {
      // A missed deadline is a 503 too, but no outage.
      if (Outages.isOutage(failure) && !(failure instanceof ApiError)) {
        throw failure;
      }
      Scheduler.logFailure("Finding the cause of death in " + gameId, failure);
      return null;
    }
  }

  private static @Nullable String causeIn(SeekableGame game) {
    return game.gameAt(game.lastTurn(), RequestCost.inBackground("deaths", LIMIT)).causeOfDeath();
  }
}
