package dev.undercroft.sessions.play;

import dev.undercroft.service.errors.ApiError;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;

/**
 * Runs work in the order that it came, each piece after the last has finished. Work that has been
 * queued runs to its end even if its caller goes away, so a game is never left half changed.
 */
final class OneAtATime {
  private static final int MAX_WAITING = 128;

  /** The head is the piece that is running. */
  private final Queue<Runnable> queue = new ArrayDeque<>(2);

  <T> Uni<T> run(Supplier<Uni<? extends T>> work) {
    return Uni.createFrom().emitter(answer -> enqueue(() -> start(work, answer)));
  }

  private void enqueue(Runnable piece) {
    synchronized (queue) {
      if (queue.size() > MAX_WAITING) {
        throw ApiError.of(429, "This game has " + MAX_WAITING + " requests waiting already.")
            .retryAfter(1);
      }
      queue.add(piece);
      if (queue.size() > 1) {
        return;
      }
    }
    piece.run();
  }

  private <T> void start(Supplier<Uni<? extends T>> work, UniEmitter<? super T> answer) {
    Uni.createFrom()
        .deferred(work)
        .subscribe()
        .with(
            result -> {
              answer.complete(result);
              startNext();
            },
            failure -> {
              answer.fail(failure);
              startNext();
            });
  }

  private void startNext() {
    Runnable next;
    synchronized (queue) {
      queue.remove();
      next = queue.peek();
    }
    if (next != null) {
      next.run();
    }
  }
}
