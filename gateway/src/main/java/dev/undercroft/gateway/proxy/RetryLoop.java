package dev.undercroft.gateway.proxy;

import dev.undercroft.service.errors.ApiError;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.http.ConnectionPoolTooBusyException;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Sends one call until it is answered: fails over to another replica at once, or retries after a
 * pause while none is up.
 */
final class RetryLoop {
  private static final long PAUSE_MILLIS = 100;
  private static final Duration AVOID_DEAD = Duration.ofSeconds(1);
  private static final Duration AVOID_STUCK = Duration.ofSeconds(15);

  /** Bounds how many calls wait out a pause at one time; the rest are shed. */
  private static final Semaphore waitingRoom = new Semaphore(4096);

  private final Vertx vertx;
  private final HttpClient client;
  private final Supplier<List<Replica>> candidates;
  private final Call call;
  private final long millisPerTry;
  private final long deadline;
  private final Promise<Answer> answer = Promise.promise();
  private int lateTries;

  RetryLoop(
      Vertx vertx,
      HttpClient client,
      Supplier<List<Replica>> candidates,
      Call call,
      Duration perTry,
      Duration hold) {
    this.vertx = vertx;
    this.client = client;
    this.candidates = candidates;
    this.call = call;
    this.millisPerTry = perTry.toMillis();
    this.deadline = System.nanoTime() + hold.toNanos();
  }

  Future<Answer> run() {
    attempt();
    return answer.future();
  }

  private void attempt() {
    Replica replica = pick();
    client
        .request(
            replica
                .address()
                .setMethod(call.method)
                .setURI(call.uri)
                .setConnectTimeout(millisPerTry))
        .onComplete(request -> send(replica, request), failure -> retry(replica, failure));
  }

  private Replica pick() {
    List<Replica> replicas = candidates.get();
    int first = Math.floorMod(call.affinity, replicas.size());
    for (int i = 0; i < replicas.size(); i++) {
      Replica replica = replicas.get((first + i) % replicas.size());
      if (!replica.isAvoided()) {
        return replica;
      }
    }
    call.affinity++;
    return replicas.get(first);
  }

  private void send(Replica replica, HttpClientRequest request) {
    request.exceptionHandler(reportedByTheFuture -> {});
    if (call.isCancelled()) {
      request.reset();
      answer.fail(unavailable());
      return;
    }
    call.sent = true;
    call.unanswered = request;
    request.headers().addAll(call.headers);
    request.idleTimeout(millisPerTry);
    (call.body.length() == 0 ? request.send() : request.send(call.body))
        .compose(response -> Answer.read(call, response))
        .onComplete(result -> settle(replica, result));
  }

  private void settle(Replica replica, AsyncResult<Answer> result) {
    call.unanswered = null;
    if (result.succeeded() && result.result().isFromStoppingService()) {
      retry(replica, unavailable());
    } else if (result.succeeded()) {
      answer.complete(result.result());
    } else if (call.isSafeToRepeat()) {
      retry(replica, result.cause());
    } else {
      answer.fail(unavailable());
    }
  }

  private void retry(Replica failed, Throwable failure) {
    if (call.callerHasGone() || failure instanceof ConnectionPoolTooBusyException) {
      answer.fail(unavailable());
      return;
    }
    failed.avoidFor(failure instanceof TimeoutException ? AVOID_STUCK : AVOID_DEAD);
    List<Replica> replicas = candidates.get();
    boolean timeLeft = System.nanoTime() - deadline < 0;
    boolean anotherIsUp = !replicas.stream().allMatch(Replica::isAvoided);
    // Copies that are slow to refuse become eligible again, so the tries need a bound of their own.
    if (anotherIsUp && (timeLeft || (!call.mayHaveArrived() && ++lateTries < replicas.size()))) {
      attempt();
    } else if (timeLeft && waitingRoom.tryAcquire()) {
      vertx.setTimer(
          PAUSE_MILLIS,
          unused -> {
            waitingRoom.release();
            attempt();
          });
    } else {
      answer.fail(unavailable());
    }
  }

  private ApiError unavailable() {
    return ApiError.unavailable(
        "The " + call.service.lowerName() + " service is not answering. Try again shortly.");
  }
}
