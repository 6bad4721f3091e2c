package dev.undercroft.sessions.play;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/** Wakes the long polls on a game when this copy changes it. It holds no thread. */
@Singleton
public class ChangeNotifier {
  private final ConcurrentMap<UUID, Set<UniEmitter<? super Void>>> waiters =
      new ConcurrentHashMap<>();

  /** Completes at the game's next change here, or when the time is up. */
  public Uni<Void> next(UUID gameId, Duration atMost) {
    return Uni.createFrom()
        .<Void>emitter(waiter -> add(gameId, waiter))
        .ifNoItem()
        .after(atMost)
        .recoverWithUni(Uni.createFrom().voidItem());
  }

  void announce(UUID gameId) {
    Set<UniEmitter<? super Void>> woken = waiters.remove(gameId);
    if (woken != null) {
      woken.forEach(waiter -> waiter.complete(null));
    }
  }

  private void add(UUID gameId, UniEmitter<? super Void> waiter) {
    waiters.compute(
        gameId,
        (id, others) -> {
          Set<UniEmitter<? super Void>> all = others == null ? new HashSet<>() : others;
          all.add(waiter);
          return all;
        });
    waiter.onTermination(() -> remove(gameId, waiter));
  }

  private void remove(UUID gameId, UniEmitter<? super Void> waiter) {
    waiters.computeIfPresent(gameId, (id, all) -> all.remove(waiter) && all.isEmpty() ? null : all);
  }
}
