package dev.undercroft.spectator.live;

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

/**
 * One connection, watching one game or many. It writes only while the connection takes more, and
 * all of it runs on the connection's event loop.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the connection.
final class Viewer {
  private static final long HEARTBEAT_MILLIS = 10_000;
  private static final int STALLED_BEATS_TO_HANG_UP = 6;

  private final RoutingContext request;
  private final HttpServerResponse response;
  private final Context context;
  private final Broadcasts broadcasts;
  private final int everyMillis;
  private final Runnable listener = this::wake;
  private final AtomicBoolean woken = new AtomicBoolean();
  private final Deque<Seat> seats = new ArrayDeque<>();
  private final List<Runnable> cleanUps = new ArrayList<>();
  private final List<UUID> joined = new ArrayList<>();
  private int gamesLeft;
  private int stalledBeats;
  private boolean waitingForOldTurns;
  private boolean closed;

  /** Its paced games are served every {@code everyMillis}; 0 if it has none. */
  Viewer(RoutingContext request, Broadcasts broadcasts, int games, int everyMillis) {
    this.request = request;
    this.response = request.response();
    this.context = request.vertx().getOrCreateContext();
    this.broadcasts = broadcasts;
    this.gamesLeft = games;
    this.everyMillis = everyMillis;
    request.addEndHandler(ended -> release());
  }

  /** Continues on the event loop, if the viewer is still there. */
  <T> void when(Uni<T> step, Consumer<T> then) {
    step.subscribe()
        .with(
            value -> context.runOnContext(unused -> attempt(() -> then.accept(value))),
            failure -> context.runOnContext(unused -> fail(failure)));
  }

  void watch(PublicGame game, int afterTurn, boolean paced) {
    Uni<Broadcast> joining = broadcasts.join(game);
    joined.add(game.id());
    // No viewer has seen a turn that is not stored, so that one starts afresh.
    int turn = afterTurn > game.turn() ? Seat.NO_TURN : afterTurn;
    when(joining, broadcast -> sit(new Seat(broadcast, turn, paced)));
  }

  void tellMissing(String gameId) {
    write(new Delivery(StreamEvents.missing(gameId), Seat.NO_TURN, true));
  }

  private void sit(Seat seat) {
    begin();
    seats.add(seat);
    if (!seat.isPaced()) {
      seat.broadcast().listen(listener);

      pump();
    } else {
      serve(seat);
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
    every(HEARTBEAT_MILLIS, this::beat);
    response.drainHandler(drained -> wake());
    if (everyMillis > 0) {
      every(everyMillis, () -> serveEachOnce(true));
    }
  }

  private void every(long millis, Runnable work) {
    long timer = request.vertx().setPeriodic(millis, unused -> attempt(work));
    cleanUps.add(() -> request.vertx().cancelTimer(timer));
  }

  /** From any thread. Many wakes before the loop gets to it make one. */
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

  /** Seats take turns, so that a fast game cannot starve the others. */
  private boolean serveEachOnce(boolean paced) {
    boolean served = false;
    for (int left = seats.size(); left > 0 && canWrite(); left--) {
      Seat seat = seats.remove();
      seats.add(seat);
      served |= seat.isPaced() == paced && serve(seat);
    }
    return served;
  }

  private boolean canWrite() {
    return !closed && !waitingForOldTurns && !response.writeQueueFull();
  }

  private boolean serve(Seat seat) {
    if (seat.broadcast().isBroken()) {
      hangUp();
      return false;
    }
    if (seat.isOwedOldTurns()) {
      fetchOldTurns(seat);
      return false;
    }
    Delivery delivery = seat.next();
    if (delivery != null) {
      deliver(seat, delivery);
    }
    return delivery != null;
  }

  private void fetchOldTurns(Seat seat) {
    waitingForOldTurns = true;
    when(
        broadcasts.missedTurns(seat.broadcast().game(), seat.turn()),
        delivery -> {
          waitingForOldTurns = false;
          deliver(seat, delivery);
          pump();
        });
  }

  private void deliver(Seat seat, Delivery delivery) {
    seat.received(delivery);
    if (delivery.last()) {
      seats.remove(seat);
      seat.broadcast().stopListening(listener);
      // An ended game gives up its place at once, however long the others go on.
      UUID ended = seat.broadcast().game().id();
      if (joined.remove(ended)) {
        broadcasts.leave(ended);
      }
    }
    write(delivery);
  }

  private void write(Delivery delivery) {
    begin();
    stalledBeats = 0;
    Buffer events = delivery.events();
    if (delivery.last() && --gamesLeft == 0) {
      release();
      response.end(events);
    } else {
      response.write(events);
    }
  }

  private void beat() {
    if (!response.writeQueueFull()) {
      stalledBeats = 0;
      response.write(StreamEvents.HEARTBEAT);
    } else if (++stalledBeats >= STALLED_BEATS_TO_HANG_UP) {
      hangUp();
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
      hangUp();
    } else {
      release();
      error.send(response);
    }
  }

  /** A broken connection, unlike a finished one, tells the viewer to resume. */
  private void hangUp() {
    release();
    response.reset();
  }

  private void release() {
    closed = true;
    cleanUps.forEach(Runnable::run);
    cleanUps.clear();
    seats.forEach(seat -> seat.broadcast().stopListening(listener));
    joined.forEach(broadcasts::leave);
    joined.clear();
  }
}
