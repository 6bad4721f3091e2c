package dev.undercroft.sessions.play;

import dev.undercroft.service.errors.ApiError;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;

/**
 * Runs tasks in the order of arrival, each after the last has finished. A task that has been queued
 * runs to its end even if its caller goes away, so a game is never left half changed.
 */
public final class SerialQueue {
  private static final int MAX_WAITING = 128;

  /** The head is the task that is running. */
  private final Queue<Runnable> queue = new ArrayDeque<>(2);

  public <T> Uni<T> run(Supplier<Uni<? extends T>> work) {
    return Uni.createFrom().emitter(answer -> enqueue(() -> start(work, answer)));
  }

  private void enqueue(Runnable task) {
    synchronized (queue) {
      if (queue.size() > MAX_WAITING) {
        throw ApiError.of(429, "This game has " + MAX_WAITING + " requests waiting already.")
            .retryAfter(1);
      }
      queue.add(task);
      if (queue.size() > 1) {
        return;
      }
    }
    task.run();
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
