package dev.undercroft.sessions.contests;

import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;

/** Follows a repeating contest, once it has closed, with a like one on new dungeons. */
@Singleton
class Repeats {
  private static final Duration PAUSE = Duration.ofSeconds(3);
  private static final Duration TIME_FOR_A_DUNGEON = Duration.ofMinutes(1);

  // Moving the time ahead is a lease against other copies, and the delay before a retry.
  private static final String CLAIM =
      """
      update contest set repeat_due = now() + interval '2 minutes'
      where id = (select id from contest where repeat_due <= now() limit 1 for update skip locked)
      returning id
      """;

  private final Sql sql;
  private final ContestStore store;
  private final ContestDungeons dungeons;

  Repeats(Sql sql, ContestStore store, ContestDungeons dungeons) {
    this.sql = sql;
    this.store = store;
    this.dungeons = dungeons;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat(
        "Repeating contests",
        PAUSE,
        () ->
            sql.first(row -> row.getUUID(0), CLAIM)
                .chain(
                    due ->
                        due.map(id -> store.get(id).chain(this::repeat))
                            .orElse(Uni.createFrom().voidItem())));
  }

  /** A contest has at most one that names it as its previous, so a second try stores nothing. */
  private Uni<Void> repeat(StoredContest closed) {
    return dungeons
        .rulesOf(closed)
        .chain(
            rules ->
                dungeons.createWith(
                    UUID.randomUUID(),
                    closed.plan().repeatedAfter(closed.readAt()),
                    rules.pack(),
                    closed.id(),
                    0,
                    RequestCost.inBackground("repeats", TIME_FOR_A_DUNGEON)))
        .chain(() -> sql.run("update contest set repeat_due = null where id = $1", closed.id()));
  }
}
