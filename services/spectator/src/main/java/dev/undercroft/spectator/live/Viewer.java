package dev.undercroft.spectator.live;

import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.spectator.catalogue.PublicGame;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One connection, watching one game or many. It writes only while the connection takes more, and
 * all of it runs on the connection's event loop.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the connection.
final class Viewer {
  private static final long HEARTBEAT_MILLIS = 10_000;
  private static final int MAX_STALLED_HEARTBEATS = 6;

  private final RoutingContext request;
  private final HttpServerResponse response;
  private final Context context;
  private final Broadcasts broadcasts;
  private final RequestCost cost;
  private final boolean several;
  private final int everyMillis;
  private final boolean withCalls;
  private final Runnable listener = this::wake;
  private final AtomicBoolean woken = new AtomicBoolean();
  private final Deque<Subscription> subscriptions = new ArrayDeque<>();
  private final List<Runnable> cleanUps = new ArrayList<>();
  private final List<UUID> joined = new ArrayList<>();
  private int gamesLeft;
  private int stalledHeartbeats;
  private boolean waitingForMissedTurns;
  private boolean closed;

  /** Its throttled games are served every {@code everyMillis}; 0 if it has none. */
  Viewer(
      RoutingContext request,
      Broadcasts broadcasts,
      int games,
      int everyMillis,
      boolean withCalls) {
    this.request = request;
    this.response = request.response();
    this.context = request.vertx().getOrCreateContext();
    this.broadcasts = broadcasts;
    this.cost = RequestCost.of(request.request());
    this.several = games > 1;
    this.gamesLeft = games;
    this.everyMillis = everyMillis;
    this.withCalls = withCalls;
    request.addEndHandler(ended -> release());
  }

  /** Continues on the event loop, if the viewer is still there. */
  <T> void when(Uni<T> step, Consumer<T> then) {
    step.subscribe()
        .with(
            value -> context.runOnContext(unused -> attempt(() -> then.accept(value))),
            failure -> context.runOnContext(unused -> fail(failure)));
  }

  void watch(PublicGame game, int afterTurn, boolean throttled) {
    // No viewer has seen a turn that is not stored, so a viewer that claims one starts from a whole
    // frame.
    int turn = afterTurn > game.turn() ? Subscription.NO_TURN : afterTurn;
    cost.renewDeadline();
    broadcasts
        .join(game, cost, several)
        .subscribe()
        .with(
            broadcast -> context.runOnContext(unused -> joined(broadcast, turn, throttled)),
            failure -> context.runOnContext(unused -> attempt(() -> refused(game, failure))));
  }

  void sendMissing(String gameId, @Nullable String reason) {
    write(new Chunk(StreamEvents.missing(gameId, reason), Subscription.NO_TURN, true));
  }

  private void joined(Broadcast broadcast, int turn, boolean throttled) {
    UUID gameId = broadcast.game().gameId();
    if (closed) {
      broadcasts.leave(gameId);
      return;
    }
    joined.add(gameId);
    attempt(() -> subscribe(new Subscription(broadcast, turn, throttled, withCalls)));
  }

  /** One costly game must not end the stream of the others. */
  private void refused(PublicGame game, Throwable failure) {
    if (several && failure instanceof ApiError error) {
      sendMissing(game.gameId().toString(), error.getMessage());
    } else {
      fail(failure);
    }
  }

  private void subscribe(Subscription subscription) {
    begin();
    subscriptions.add(subscription);
    if (!subscription.isThrottled()) {
      subscription.broadcast().listen(listener);

      pump();
    } else {
      serve(subscription);
    }
  }

  private void begin() {
    if (response.headWritten()) {
      return;
    }
    response
        .setChunked(true)
        .putHeader("Content-Type", "text/event-stream; charset=utf-8")
        .putHeader("Cache-Control", "no-store")
        .putHeader("X-Accel-Buffering", "no")
        .write(StreamEvents.HEARTBEAT);
    every(HEARTBEAT_MILLIS, this::heartbeat);
    response.drainHandler(drained -> wake());
    if (everyMillis > 0) {
      every(everyMillis, () -> serveEachOnce(true));
    }
  }

  private void every(long millis, Runnable work) {
    long timer = request.vertx().setPeriodic(millis, unused -> attempt(work));
    cleanUps.add(() -> request.vertx().cancelTimer(timer));
  }

  /** From any thread. Calls are coalesced until the event loop runs. */
  private void wake() {
    if (woken.compareAndSet(false, true)) {
      context.runOnContext(
          unused -> {
            woken.set(false);
            attempt(this::pump);
          });
    }
  }

  private void pump() {
    boolean served = true;
    while (served) {
      served = serveEachOnce(false);
    }
  }

  /** Round robin, so that a fast game cannot starve the others. */
  private boolean serveEachOnce(boolean throttled) {
    boolean served = false;
    for (int left = subscriptions.size(); left > 0 && canWrite(); left--) {
      Subscription subscription = subscriptions.remove();
      subscriptions.add(subscription);
      served |= subscription.isThrottled() == throttled && serve(subscription);
    }
    return served;
  }

  private boolean canWrite() {
    return !closed && !waitingForMissedTurns && !response.writeQueueFull();
  }

  private boolean serve(Subscription subscription) {
    if (subscription.broadcast().isBroken()) {
      abort();
      return false;
    }
    if (subscription.needsMissedTurns()) {
      fetchMissedTurns(subscription);
      return false;
    }
    Chunk chunk = subscription.next();
    if (chunk != null) {
      deliver(subscription, chunk);
    }
    return chunk != null;
  }

  private void fetchMissedTurns(Subscription subscription) {
    waitingForMissedTurns = true;
    cost.renewDeadline();
    when(
        broadcasts.missedTurns(subscription.broadcast(), subscription.turn(), cost),
        chunk -> {
          waitingForMissedTurns = false;
          deliver(subscription, chunk);
          pump();
        });
  }

  private void deliver(Subscription subscription, Chunk chunk) {
    subscription.received(chunk);
    if (chunk.last()) {
      subscriptions.remove(subscription);
      subscription.broadcast().stopListening(listener);
      // An ended game stops counting as watched at once, however long the others go on.
      UUID ended = subscription.broadcast().game().gameId();
      if (joined.remove(ended)) {
        broadcasts.leave(ended);
      }
    }
    write(chunk);
  }

  private void write(Chunk chunk) {
    begin();
    stalledHeartbeats = 0;
    Buffer events = chunk.events();
    if (chunk.last() && --gamesLeft == 0) {
      release();
      response.end(events);
    } else {
      response.write(events);
    }
  }

  private void heartbeat() {
    if (!response.writeQueueFull()) {
      stalledHeartbeats = 0;
      response.write(StreamEvents.HEARTBEAT);
    } else if (++stalledHeartbeats >= MAX_STALLED_HEARTBEATS) {
      abort();
    }
  }

  private void attempt(Runnable work) {
    if (closed) {
      return;
    }
    try {
      work.run();
    } catch (RuntimeException failure) {
      fail(failure);
    }
  }

  private void fail(Throwable failure) {
    if (closed) {
      return;
    }
    ApiError error = ApiError.from(failure);
    if (response.headWritten()) {
      abort();
    } else {
      release();
      error.send(response);
    }
  }

  /** A broken connection, unlike a finished one, tells the viewer to resume. */
  private void abort() {
    release();
    request.request().connection().close();
  }

  private void release() {
    closed = true;
    cleanUps.forEach(Runnable::run);
    cleanUps.clear();
    subscriptions.forEach(subscription -> subscription.broadcast().stopListening(listener));
    joined.forEach(broadcasts::leave);
    joined.clear();
  }
}
