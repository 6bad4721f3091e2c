package dev.undercroft.service.costs;

import dev.undercroft.service.background.Workers;
import dev.undercroft.service.errors.ApiError;
import io.smallrye.mutiny.Uni;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Threads for callers' costly work. Payers take turns, urgent work first, and none holds more than
 * one thread. Of one payer's work the oldest request's runs first, so a request that comes back for
 * its next step finishes, and frees its memory, before later ones begin.
 */
public final class FairWorkers {
  /** How many payers' full queues there is room for. */
  private static final int FULL_QUEUES = 8;

  private static final Comparator<Job<?>> ORDER =
      Comparator.<Job<?>, Boolean>comparing(job -> !job.urgent).thenComparingLong(job -> job.since);

  private final Workers pool;
  private final int threads;
  private final int waitingEach;

  /** By payer, in the order of their turns. No queue is empty. */
  private final Map<String, Queue<Job<?>>> waiting = new LinkedHashMap<>();

  private final Set<String> running = new HashSet<>();
  private int waitingInAll;

  private record Job<T>(
      RequestCost cost, boolean urgent, long since, Supplier<T> work, CompletableFuture<T> result) {

    void run() {
      result.completeAsync(() -> cost.measure(work), Runnable::run);
    }
  }

  /** A payer with {@code waitingEach} jobs waiting gets a 429 for the next. */
  public FairWorkers(String name, int threads, int waitingEach) {
    // A job starts its successor just before its own thread is free, so the pool queues that one.
    this.pool = new Workers(name, threads, 2 * threads);
    this.threads = threads;
    this.waitingEach = waitingEach;
  }

  /**
   * Runs the work in its turn, as {@link RequestCost#measure} does. What follows runs on the
   * worker's thread, uncharged.
   */
  public <T> Uni<T> call(RequestCost cost, Supplier<T> work) {
    return Uni.createFrom()
        .deferred(
            () -> {
              var result = new CompletableFuture<T>();
              var job = new Job<>(cost, cost.urgent(), cost.startedAt(), work, result);
              add(job);
              startNext();
              return Uni.createFrom()
                  .completionStage(result)
                  .onCancellation()
                  .invoke(() -> remove(job));
            });
  }

  private synchronized void add(Job<?> job) {
    Queue<Job<?>> own = waiting.get(job.cost.payer());
    if (own != null && own.size() >= waitingEach) {
      throw ApiError.of(429, "You have " + waitingEach + " costly requests waiting already.")
          .with("budget", "atOnce")
          .retryAfter(1);
    }
    if (waitingInAll >= FULL_QUEUES * waitingEach && !job.urgent) {
      throw ApiError.unavailable("The arena is too busy for this. Try again shortly.");
    }
    waiting.computeIfAbsent(job.cost.payer(), payer -> new PriorityQueue<>(ORDER)).add(job);
    waitingInAll++;
  }

  /** Does nothing if the job has started. */
  private synchronized void remove(Job<?> job) {
    Queue<Job<?>> own = waiting.get(job.cost.payer());
    if (own != null && own.remove(job)) {
      waitingInAll--;
      if (own.isEmpty()) {
        waiting.remove(job.cost.payer());
      }
    }
  }

  private void startNext() {
    Job<?> job = takeNext();
    if (job != null) {
      pool.run(() -> runAndPassOn(job))
          .subscribe()
          .with(done -> {}, job.result::completeExceptionally);
    }
  }

  private void runAndPassOn(Job<?> job) {
    try {
      job.run();
    } finally {
      endTurn(job.cost.payer());
      startNext();
    }
  }

  private synchronized @Nullable Job<?> takeNext() {
    if (running.size() == threads) {
      return null;
    }
    Queue<Job<?>> next = null;
    for (Map.Entry<String, Queue<Job<?>>> payer : waiting.entrySet()) {
      Queue<Job<?>> jobs = payer.getValue();
      if (!running.contains(payer.getKey())
          && (next == null || (jobs.element().urgent && !next.element().urgent))) {
        next = jobs;
      }
    }
    if (next == null) {
      return null;
    }
    Job<?> job = next.element();
    remove(job);
    running.add(job.cost.payer());
    return job;
  }

  /** The payer goes to the back of the line. */
  private synchronized void endTurn(String payer) {
    running.remove(payer);
    Queue<Job<?>> jobs = waiting.remove(payer);
    if (jobs != null) {
      waiting.put(payer, jobs);
    }
  }
}
