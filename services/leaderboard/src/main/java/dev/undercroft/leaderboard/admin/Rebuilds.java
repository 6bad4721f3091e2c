package dev.undercroft.leaderboard.admin;

import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Counts every entry's results again, a few entries at a time, while the boards stay up. What is
 * left to do is in the database, so any copy finishes it, after a restart too.
 */
@Singleton
class Rebuilds {
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final Duration IDLE_PAUSE = Duration.ofSeconds(5);
  private static final String RECOUNT_SOME =
      """
      select recount(id)
      from (select id from entries where stale limit 5 for no key update skip locked) due
      """;

  /**
   * @param pending how many entries are still being counted in the background
   */
  record Progress(int entries, int pending) {}

  private final Sql sql;

  Rebuilds(Sql sql) {
    this.sql = sql;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeatAtOwnPace(
        "Rebuilding the boards",
        () -> recountAWhile().map(finished -> finished ? IDLE_PAUSE : PAUSE));
  }

  Uni<Progress> begin() {
    return sql.run("update entries set stale = true")
        .chain(this::recountAWhile)
        .chain(this::progress);
  }

  Uni<Progress> progress() {
    return sql.first(
            row -> new Progress(row.getInteger(0), row.getInteger(1)),
            "select count(*), count(*) filter (where stale) from entries")
        .map(Optional::orElseThrow);
  }

  /** Says whether it ran out of entries, and not out of time. */
  private Uni<Boolean> recountAWhile() {
    Instant deadline = Instant.now().plus(PATIENCE);
    return sql.list(row -> true, RECOUNT_SOME)
        .repeat()
        .whilst(recounted -> !recounted.isEmpty() && Instant.now().isBefore(deadline))
        .collect()
        .last()
        .map(List::isEmpty);
  }
}
