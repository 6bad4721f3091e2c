package dev.undercroft.sessions.standings;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.sessions.contests.ContestDungeons;
import dev.undercroft.sessions.contests.ContestStore;
import dev.undercroft.sessions.contests.Entrants;
import dev.undercroft.sessions.contract.GameLinks;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Shares a contest's table among its viewers. A few viewers each get a fresh one. For a crowd it is
 * read about once a second, however large the crowd.
 */
@Singleton
public class Tables {
  /** Each reading is paid for with a pause this many times as long, up to a second. */
  private static final int PAUSE_FACTOR = 20;

  /** A very large contest pauses for longer: this many times its reading. */
  private static final int LEAST_PAUSE_FACTOR = 4;

  private static final long SECOND = Duration.ofSeconds(1).toNanos();

  /** How much of these pauses may be owed before one is taken. */
  private static final long CREDIT = 3 * SECOND;

  record Reading(Table table, ContestAnswer answer) {}

  private final Cache<UUID, Shared> shared =
      Caffeine.newBuilder()
          .maximumSize(100)
          .expireAfterAccess(Duration.ofSeconds(30))
          .executor(Runnable::run)
          .build();

  private final ContestStore store;
  private final ContestDungeons dungeons;
  private final Entrants entrants;
  private final Progress progress;
  private final GameLinks links;

  Tables(
      ContestStore store,
      ContestDungeons dungeons,
      Entrants entrants,
      Progress progress,
      GameLinks links) {
    this.store = store;
    this.dungeons = dungeons;
    this.entrants = entrants;
    this.progress = progress;
    this.links = links;
  }

  Uni<Reading> of(UUID contestId) {
    // A copy, because a caller who leaves cancels the future that it waits for.
    return Uni.createFrom()
        .completionStage(() -> shared.get(contestId, Shared::new).latest().copy());
  }

  /** Lets this copy's next viewer see an organiser's change. */
  public void forget(UUID contestId) {
    shared.invalidate(contestId);
  }

  private Uni<Reading> read(UUID contestId, @Nullable Table earlier) {
    return store
        .get(contestId)
        .chain(
            contest ->
                Uni.combine()
                    .all()
                    .unis(
                        dungeons.toShow(contest),
                        entrants.of(contest),
                        earlier != null && earlier.hasGamesOf(contest)
                            ? Uni.createFrom().item(earlier.played())
                            : progress.of(contest),
                        progress.withHiddenText(contest))
                    .asTuple()
                    .emitOn(Infrastructure.getDefaultWorkerPool())
                    .map(
                        found ->
                            Table.of(
                                contest,
                                found.getItem1(),
                                found.getItem2(),
                                found.getItem3(),
                                found.getItem4())))
        .map(table -> new Reading(table, new ContestAnswer(table, links)));
  }

  private final class Shared {
    private final UUID contestId;
    private @Nullable CompletableFuture<Reading> latest;
    private long paidUntil = System.nanoTime();

    Shared(UUID contestId) {
      this.contestId = contestId;
    }

    synchronized CompletableFuture<Reading> latest() {
      CompletableFuture<Reading> last = latest;
      boolean usable = last != null && !last.isCompletedExceptionally();
      long now = System.nanoTime();
      if (last != null && usable && (!last.isDone() || paidUntil - now > CREDIT)) {
        return last;
      }
      CompletableFuture<Reading> next =
          read(contestId, last != null && usable ? last.join().table() : null)
              .invoke(() -> pay(now))
              .subscribeAsCompletionStage();
      latest = next;
      return next;
    }

    private synchronized void pay(long began) {
      long took = System.nanoTime() - began;
      long pause = Math.max(Math.min(PAUSE_FACTOR * took, SECOND), LEAST_PAUSE_FACTOR * took);
      paidUntil = (paidUntil - began > 0 ? paidUntil : began) + pause;
    }
  }
}
