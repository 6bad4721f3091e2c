package dev.undercroft.leaderboard.board;

import dev.undercroft.service.background.Workers;
import dev.undercroft.service.costs.FairWorkers;
import dev.undercroft.service.costs.RequestCost;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.Function;

/** Builds answers off the event loop, with callers taking turns, and charges each for its own. */
@Singleton
public class BoardWorkers {
  private final FairWorkers workers = new FairWorkers("board", 2, 64);

  public <T> Uni<T> answer(HttpServerRequest request, Function<RequestCost, T> work) {
    RequestCost cost = RequestCost.of(request);
    return workers.call(cost, () -> work.apply(cost));
  }

  /**
   * Waits for a query, unless the deadline has passed or the caller has left, and charges its time.
   * A failed one is free, so that an outage spends nobody's budget.
   */
  public static <T> T charged(RequestCost cost, Uni<T> query) {
    cost.check();
    long started = System.nanoTime();
    T result = Workers.await(query);
    cost.addCpu(Duration.ofNanos(System.nanoTime() - started));
    return result;
  }
}
