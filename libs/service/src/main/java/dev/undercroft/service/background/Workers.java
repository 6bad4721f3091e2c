package dev.undercroft.service.background;

import dev.undercroft.service.errors.ApiError;
import io.smallrye.mutiny.Uni;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A few threads for work that computes or blocks. When its queue is full, work fails as a 503. */
public final class Workers {
  private static final long IDLE_SECONDS = 60;

  private final ThreadPoolExecutor pool;

  public Workers(String name, int threads, int queue) {
    pool =
        new ThreadPoolExecutor(
            threads,
            threads,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(queue),
            work -> {
              Thread thread = new Thread(work, name);
              thread.setDaemon(true);
              return thread;
            },
            (work, full) -> {
              throw ApiError.unavailable("The arena is too busy for this. Try again shortly.");
            });
    pool.allowCoreThreadTimeOut(true);
  }

  /** What follows runs on the worker's thread. */
  public <T> Uni<T> call(Supplier<T> work) {
    return Uni.createFrom().completionStage(() -> CompletableFuture.supplyAsync(work, pool));
  }

  public Uni<Void> run(Runnable work) {
    return Uni.createFrom().completionStage(() -> CompletableFuture.runAsync(work, pool));
  }

  /** Waits, on a worker, for a step that has a time-out of its own. */
  public static <T> T await(Uni<T> step) {
    return step.await().indefinitely();
  }
}
