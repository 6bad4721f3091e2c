package dev.undercroft.leaderboard.admin;

import dev.undercroft.leaderboard.board.StoredEntry;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.storage.Entities;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * Counts every entry's results again, a few entries at a time, while the boards stay up. What is
 * left to do is in the database, so any copy finishes it, after a restart too.
 */
@Singleton
class Rebuilds {
  private static final Duration MAX_WAIT = Duration.ofSeconds(5);
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final Duration IDLE_PAUSE = Duration.ofSeconds(5);

  /** SQL, because tallies are counted in bulk, inside the database. */
  private static final String RECOUNT_SOME =
      """
      select recount(id)
      from (select id from entries where stale limit 5 for no key update skip locked) due
      """;

  @Schema(name = "LeaderboardRebuild")
  public record RebuildStatus(
      long entries,
      @Schema(description = "How many are still being counted in the background.") long pending) {}

  private final Entities entities;
  private final Sql sql;

  Rebuilds(Entities entities, Sql sql) {
    this.entities = entities;
    this.sql = sql;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeatAtOwnPace(
        "Rebuilding the boards",
        () -> recountAWhile().map(finished -> finished ? IDLE_PAUSE : PAUSE));
  }

  Uni<RebuildStatus> begin() {
    return entities
        .change(() -> StoredEntry.update("stale = true, revision = revision + 1"))
        .chain(this::recountAWhile)
        .chain(this::status);
  }

  Uni<RebuildStatus> status() {
    return entities.read(
        () ->
            StoredEntry.find("select count(*), count(*) filter (where stale) from StoredEntry")
                .project(RebuildStatus.class)
                .singleResult());
  }

  /** True if no stale entry is left, false if the time ran out first. */
  private Uni<Boolean> recountAWhile() {
    Instant deadline = Instant.now().plus(MAX_WAIT);
    return sql.list(row -> true, RECOUNT_SOME)
        .repeat()
        .whilst(recounted -> !recounted.isEmpty() && Instant.now().isBefore(deadline))
        .collect()
        .last()
        .map(List::isEmpty);
  }
}
