package dev.undercroft.gateway.requests;

import dev.undercroft.service.errors.ApiError;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** Reads one request's body whole, within bounds of size, time and memory. */
public final class BodyReader {
  private static final int MAX_BYTES = 1 << 20;
  private static final int SECONDS_TO_ARRIVE = 20;

  /** Bytes beyond this many of one body count against {@link #MAX_HELD_BYTES}. */
  private static final int ORDINARY_BYTES = 16 << 10;

  private static final long MAX_HELD_BYTES = 48L << 20;
  private static final AtomicLong heldBytes = new AtomicLong();

  /** One address must leave room for the others' long replies. */
  private static final long MAX_HELD_BY_AN_ADDRESS = MAX_HELD_BYTES / 3;

  private static final ConcurrentMap<String, Long> heldByAddress = new ConcurrentHashMap<>();

  private final RoutingContext context;
  private final String address;
  private final Promise<Buffer> whole = Promise.promise();
  private final Buffer body = Buffer.buffer();
  private final Future<Void> used;
  private long held;

  private BodyReader(RoutingContext context, String address, Function<Buffer, Future<Void>> use) {
    this.context = context;
    this.address = address;
    this.used = whole.future().compose(use);
  }

  /**
   * Passes the body to {@code use}, or fails with the {@link ApiError} to answer. The body counts
   * as held until its use has ended too, since a queue keeps it even if its caller has left.
   */
  public static Future<Void> read(
      RoutingContext context, String address, Function<Buffer, Future<Void>> use) {
    HttpServerRequest request = context.request();
    if (!request.headers().contains(HttpHeaders.CONTENT_LENGTH)
        && !request.headers().contains(HttpHeaders.TRANSFER_ENCODING)) {
      request.resume();
      return Future.succeededFuture(Buffer.buffer(0)).compose(use);
    }
    return new BodyReader(context, address, use).start(request);
  }

  private Future<Void> start(HttpServerRequest request) {
    long timer = context.vertx().setTimer(SECONDS_TO_ARRIVE * 1000L, unused -> giveUp());
    request.handler(this::append);
    request.exceptionHandler(
        unused -> {
          context.vertx().cancelTimer(timer);
          whole.tryFail(ApiError.invalid("body", "did not arrive whole"));
        });
    request.endHandler(
        unused -> {
          context.vertx().cancelTimer(timer);
          whole.tryComplete(body);
        });
    request.resume();
    return used;
  }

  /** What follows a refusal is read and dropped, so that the sender gets to see the answer. */
  private void append(Buffer chunk) {
    if (whole.future().isComplete()) {
      return;
    }
    int length = body.length() + chunk.length();
    if (length > MAX_BYTES) {
      whole.fail(ApiError.invalid("body", "is over the limit of 1 MB (" + MAX_BYTES + " bytes)"));
    } else if (length > ORDINARY_BYTES && !hold(chunk.length())) {
      whole.fail(ApiError.unavailable("The arena is receiving too much at once. Try again."));
    } else {
      body.appendBuffer(chunk);
    }
  }

  private boolean hold(int bytes) {
    if (held == 0) {
      context.addEndHandler(over -> used.onComplete(unused -> release()));
    }
    held += bytes;
    long byAll = heldBytes.addAndGet(bytes);
    long byAddress = heldByAddress.merge(address, (long) bytes, Long::sum);
    return byAll <= MAX_HELD_BYTES && byAddress <= MAX_HELD_BY_AN_ADDRESS;
  }

  private void release() {
    heldBytes.addAndGet(-held);
    heldByAddress.computeIfPresent(address, (same, bytes) -> bytes == held ? null : bytes - held);
  }

  private void giveUp() {
    whole.tryFail(
        ApiError.of(408, "The body did not arrive in " + SECONDS_TO_ARRIVE + " seconds."));
    context.request().connection().close();
  }
}
