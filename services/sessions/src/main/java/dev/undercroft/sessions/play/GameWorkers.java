package dev.undercroft.sessions.play;

import dev.undercroft.service.costs.FairWorkers;
import dev.undercroft.service.costs.RequestCost;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs work off the event loop, and charges it to its request. Heavy work, pictures and long bodies
 * have a few threads of their own, so that however much of them is asked for, ordinary games never
 * wait.
 */
@Singleton
public class GameWorkers {
  private static final int THREADS = Math.max(2, Runtime.getRuntime().availableProcessors() / 2);
  private static final int WAITING_FOR_EACH_PAYER = 64;
  private static final int BODIES_OF_EACH_PAYER = 256;

  /** A level of up to this many characters is read in no time, and waits for no heavy work. */
  private static final int SHORT_LEVEL = 4096;

  /** A body of up to this many bytes is parsed faster than it is handed to another thread. */
  private static final int SHORT_BODY = 32 << 10;

  private final FairWorkers heavy = new FairWorkers("heavy", THREADS, WAITING_FOR_EACH_PAYER);
  private final FairWorkers pictures = new FairWorkers("pictures", 2, WAITING_FOR_EACH_PAYER);
  private final FairWorkers bodies = new FairWorkers("bodies", THREADS, BODIES_OF_EACH_PAYER);

  public <T> Uni<T> light(RequestCost cost, Supplier<T> work) {
    return Uni.createFrom()
        .item(() -> cost.measure(work))
        .runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
  }

  public <T> Uni<T> heavy(RequestCost cost, Supplier<T> work) {
    return heavy.call(cost, work);
  }

  /** Light or heavy, as the level's text is. */
  public <T> Uni<T> readLevel(String level, RequestCost cost, Supplier<T> work) {
    return level.length() <= SHORT_LEVEL ? light(cost, work) : heavy(cost, work);
  }

  /**
   * At once, unless the body is long. Then it waits for other bodies alone, which are all brief.
   */
  public <T> Uni<T> readBody(byte @Nullable [] body, RequestCost cost, Supplier<Uni<T>> work) {
    return body == null || body.length <= SHORT_BODY
        ? work.get()
        : bodies.call(cost, work).chain(rest -> rest);
  }

  /** Light or heavy, as the game is. */
  public <T> Uni<T> on(LiveGame live, RequestCost cost, Supplier<T> work) {
    return live.isHeavy() ? heavy(rankedFirst(live, cost), work) : light(cost, work);
  }

  <T> Uni<T> draw(LiveGame live, RequestCost cost, Supplier<T> work) {
    return pictures.call(rankedFirst(live, cost), work);
  }

  /** A slice at a time, so that other payers get their turns and the deadline is seen. */
  public Uni<LiveGame> finish(Rebuild rebuild, RequestCost cost) {
    if (rebuild.isDone()) {
      return Uni.createFrom().item(rebuild.live());
    }
    return on(rebuild.live(), cost, rebuild::playSlice).chain(rest -> finish(rest, cost));
  }

  private static RequestCost rankedFirst(LiveGame live, RequestCost cost) {
    if (live.counts()) {
      cost.markUrgent();
    }
    return cost;
  }
}
