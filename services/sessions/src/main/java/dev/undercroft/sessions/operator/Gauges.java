package dev.undercroft.sessions.operator;

import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.dungeons.Stock;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The metrics that come from the database. They are read in the background, so a scrape never
 * waits.
 */
@Singleton
class Gauges {
  private static final Duration PAUSE = Duration.ofSeconds(15);
  private static final String OLDEST_UNCONFIRMED =
      """
      select coalesce(extract(epoch from now() - min(
        (select at from turn_log where game = game.id order by sequence desc limit 1))), 0)::int8
      from game where due_at is not null and not (spectator_confirmed and leaderboard_confirmed)
      """;
  private final AtomicLong unconfirmedSeconds = new AtomicLong();
  private final AtomicLong leastStock = new AtomicLong();

  void start(
      @Observes StartupEvent unused,
      MeterRegistry meters,
      Scheduler scheduler,
      Sql sql,
      Stock stock) {
    meters.gauge("undercroft.games.unconfirmed.age.seconds", unconfirmedSeconds);
    meters.gauge("undercroft.stock.least", leastStock);
    scheduler.repeat(
        "Measuring the backlog",
        PAUSE,
        () ->
            sql.first(row -> row.getLong(0), OLDEST_UNCONFIRMED)
                .invoke(age -> unconfirmedSeconds.set(age.orElseThrow())));
    scheduler.repeat(
        "Measuring the stock",
        PAUSE,
        () -> stock.count().invoke(ready -> leastStock.set(Collections.min(ready.values()))));
  }
}
