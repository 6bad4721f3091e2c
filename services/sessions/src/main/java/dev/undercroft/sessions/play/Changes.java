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

/** Wakes those who wait for a game when this copy changes it. It holds no thread. */
@Singleton
public class Changes {
  private final ConcurrentMap<UUID, Set<UniEmitter<? super Void>>> sleepers =
      new ConcurrentHashMap<>();

  /** Completes at the game's next change here, or when the time is up. */
  public Uni<Void> next(UUID gameId, Duration atMost) {
    return Uni.createFrom()
        .<Void>emitter(sleeper -> add(gameId, sleeper))
        .ifNoItem()
        .after(atMost)
        .recoverWithUni(Uni.createFrom().voidItem());
  }

  void announce(UUID gameId) {
    Set<UniEmitter<? super Void>> woken = sleepers.remove(gameId);
    if (woken != null) {
      woken.forEach(sleeper -> sleeper.complete(null));
    }
  }

  private void add(UUID gameId, UniEmitter<? super Void> sleeper) {
    sleepers.compute(
        gameId,
        (id, others) -> {
          Set<UniEmitter<? super Void>> all = others == null ? new HashSet<>() : others;
          all.add(sleeper);
          return all;
        });
    sleeper.onTermination(() -> remove(gameId, sleeper));
  }

  private void remove(UUID gameId, UniEmitter<? super Void> sleeper) {
    sleepers.computeIfPresent(
        gameId, (id, all) -> all.remove(sleeper) && all.isEmpty() ? null : all);
  }
}
