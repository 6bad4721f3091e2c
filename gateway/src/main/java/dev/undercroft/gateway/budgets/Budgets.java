package dev.undercroft.gateway.budgets;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.undercroft.gateway.budgets.DailyUse.Use;
import dev.undercroft.gateway.proxy.Answer;
import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.routes.Budget;
import dev.undercroft.gateway.routes.Cost;
import dev.undercroft.gateway.routes.Limit;
import dev.undercroft.service.costs.FairWorkers;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.GatewayHeaders;
import io.vertx.core.AsyncResult;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Checks a caller's budgets before a call to a service, and charges them afterwards. */
@Singleton
public class Budgets {
  /** The most that a cancelled call is charged, since it may only have been waiting. */
  private static final long MAX_CANCELLED_MICROS = 5_000_000;

  /** Passing on a long body, of a request or an answer, is work that no service measures. */
  private static final int BODY_BYTES_A_MICRO = 100;

  private static final int FREE_BODY_BYTES = 16 << 10;

  private static final int WAITING_FOR_EACH_PAYER = 256;

  private final FairWorkers workers = new FairWorkers("bodies", 1, WAITING_FOR_EACH_PAYER);
  private final Vertx vertx;
  private final DailyUse use;
  private final CpuBudgets cpu;
  private final Pacing pacing;
  private final StorageBudgets storage;
  private final AtOnceBudgets costly;
  private final AtOnceBudgets quick;

  Budgets(Vertx vertx, BudgetSettings settings, DailyUse use, Disk disk) {
    this.vertx = vertx;
    this.use = use;
    this.cpu = new CpuBudgets(settings::of, System::nanoTime);
    this.pacing = new Pacing(settings.of(Scope.ADDRESS), System::nanoTime);
    this.storage = new StorageBudgets(settings::of, use, disk);
    this.costly = new AtOnceBudgets(settings::of);
    this.quick = new AtOnceBudgets(settings::of);
  }

  /** Fails with a 413, 429 or 503 that names the budget, without sending the call. */
  public Future<Answer> spend(Payer payer, Cost cost, Call call, Supplier<Future<Answer>> send) {
    try {
      check(payer, cost, call);
      if (cost.needs(Budget.AT_ONCE)) {
        return sendInSlot(costly, payer, cost, call, send);
      }
      if (cost.needs(Budget.GUESTS_AT_ONCE) && payer.isGuest) {
        return sendInSlot(quick, payer, cost, call, send);
      }
      return sendAndCharge(payer, cost, call, send);
    } catch (ApiError refusal) {
      return refuse(payer, refusal);
    }
  }

  /** Does the gateway's own costly work off the event loop, in the payer's turn and budget. */
  public <T> Future<T> compute(Payer payer, Supplier<T> work) {
    try {
      cpu.requireRoom(payer);
    } catch (ApiError refusal) {
      return refuse(payer, refusal);
    }
    Context context = vertx.getOrCreateContext();
    RequestCost cost =
        RequestCost.inBackground(payer.header, Duration.ofSeconds(RequestCost.DEADLINE_SECONDS));
    return paced(payer)
        .compose(
            unused ->
                Future.fromCompletionStage(
                    workers.call(cost, work).subscribeAsCompletionStage(), context))
        .andThen(unused -> charge(payer, new Use(cost.cpu().toNanos() / 1000, 0, 0)));
  }

  private void check(Payer payer, Cost cost, Call call) {
    if (cost.needs(Budget.CPU)) {
      cpu.requireRoom(payer);
    }
    if (cost.needs(Budget.STORAGE)) {
      checkStorage(payer, cost, call);
    }
  }

  private void checkStorage(Payer payer, Cost cost, Call call) {
    if (cost == Cost.NEW_GAME) {
      if (call.route().counts(Limit.REPLACEMENT_QUOTA)) {
        storage.requireUnspent(payer);
      }
      storage.requireRoomForGame(payer, call.bodyBytes());
    } else {
      storage.requireRoomForTurn(payer);
    }
    String reasonToCut = storage.reasonToCutText(payer, call.bodyBytes());
    if (reasonToCut != null) {
      call.header(GatewayHeaders.CUT_TEXT, reasonToCut);
    }
  }

  private Future<Answer> sendInSlot(
      AtOnceBudgets slots, Payer payer, Cost cost, Call call, Supplier<Future<Answer>> send) {
    return whenTaken(startLater -> slots.take(payer, startLater))
        .compose(unused -> pacedOutsideThePool(slots, payer))
        .compose(unused -> checkAgainAndSend(payer, cost, call, send))
        .andThen(unused -> release(slots, payer, call));
  }

  private Future<Void> whenTaken(Predicate<Runnable> takeNowOrLater) {
    Context context = vertx.getOrCreateContext();
    Promise<Void> taken = Promise.promise();
    if (takeNowOrLater.test(() -> context.runOnContext(unused -> taken.complete()))) {
      taken.complete();
    }
    return taken.future();
  }

  /** A request that only waits must not keep other guests waiting. */
  private Future<Void> pacedOutsideThePool(AtOnceBudgets slots, Payer payer) {
    Future<Void> paced = paced(payer);
    if (paced.isComplete()) {
      return paced;
    }
    slots.releaseShared(payer);
    return paced.transform(unused -> whenTaken(later -> slots.retakeShared(payer, later)));
  }

  private Future<Void> paced(Payer payer) {
    long millis = pacing.millisToWait(payer);
    return millis == 0 ? Future.succeededFuture() : vertx.timer(millis);
  }

  /** While it waited, the calls ahead of this one may have spent the budgets. */
  private Future<Answer> checkAgainAndSend(
      Payer payer, Cost cost, Call call, Supplier<Future<Answer>> send) {
    if (call.callerHasGone()) {
      return Future.failedFuture(ApiError.unavailable("The caller has gone."));
    }
    try {
      check(payer, cost, call);
    } catch (ApiError refusal) {
      return refuse(payer, refusal);
    }
    return sendAndCharge(payer, cost, call, send);
  }

  /**
   * A caller that is slow to read its answer holds a connection to the service, so it keeps its own
   * slot until it has finished. It does not keep the one that it shares with others.
   */
  private static void release(AtOnceBudgets slots, Payer payer, Call call) {
    slots.releaseShared(payer);
    call.whenOver(() -> slots.release(payer.owners.get(0)));
  }

  private Future<Answer> sendAndCharge(
      Payer payer, Cost cost, Call call, Supplier<Future<Answer>> send) {
    call.header(GatewayHeaders.PAYER, payer.header);
    if (cost == Cost.BACKGROUND) {
      call.runningOn();
    }
    long began = System.nanoTime();
    // A call that no budget can refuse would run up a debt with no end, and the pool's with it.
    BiConsumer<Payer, Use> account = cost.needs(Budget.CPU) ? this::charge : this::record;
    return send.get().andThen(result -> account.accept(payer, useOf(cost, call, result, began)));
  }

  /** A cancelled call has no report. It is charged its time, or leaving would make work free. */
  private static Use useOf(Cost cost, Call call, AsyncResult<Answer> result, long began) {
    long sending = microsToPassOn(call.bodyBytes());
    if (result.succeeded()) {
      Answer answer = result.result();
      long relaying = microsToPassOn(reported(answer, "Content-Length"));
      return new Use(
          sending + reported(answer, GatewayHeaders.CPU) + relaying,
          reported(answer, GatewayHeaders.STORED),
          0);
    }
    boolean worked = cost != Cost.LIGHT && cost != Cost.STREAM && call.mayHaveArrived();
    long micros = NANOSECONDS.toMicros(System.nanoTime() - began);
    long cancelled = worked && call.isCancelled() ? Math.min(micros, MAX_CANCELLED_MICROS) : 0;
    return new Use(sending + cancelled, 0, 0);
  }

  private static long microsToPassOn(long bytes) {
    return bytes > FREE_BODY_BYTES ? bytes / BODY_BYTES_A_MICRO : 0;
  }

  private static long reported(Answer answer, String header) {
    String value = answer.header(header);
    return value == null ? 0 : Long.parseLong(value);
  }

  private void charge(Payer payer, Use spent) {
    if (spent.cpuMicros() > 0) {
      cpu.charge(payer, spent.cpuMicros());
      pacing.charge(payer, spent.cpuMicros());
    }
    record(payer, spent);
  }

  private void record(Payer payer, Use spent) {
    if (!spent.equals(Use.NONE)) {
      use.add(payer, spent);
    }
  }

  private <T> Future<T> refuse(Payer payer, ApiError refusal) {
    use.add(payer, Use.REFUSAL);
    return Future.failedFuture(refusal);
  }
}
