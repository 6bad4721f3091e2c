package dev.undercroft.gateway.proxy;

import static java.util.Objects.requireNonNull;

import dev.undercroft.gateway.requests.Request;
import dev.undercroft.gateway.requests.Target;
import dev.undercroft.service.errors.ApiError;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.Json;
import io.vertx.core.json.JsonObject;
import org.jspecify.annotations.Nullable;

/**
 * A service's answer. A small one has been read whole, so that a service dying halfway through it
 * is a failure that can be retried. Any other is streamed, with back-pressure.
 */
public final class Answer {
  private static final long MAX_WHOLE_BYTES = 256 << 10;

  private final Service service;
  private final boolean longLived;
  private final HttpClientResponse source;
  private final @Nullable Buffer whole;
  private final Context context = requireNonNull(Vertx.currentContext());

  private Answer(Call call, HttpClientResponse source, @Nullable Buffer whole) {
    this.service = call.service;
    this.longLived = call.longLived;
    this.source = source;
    this.whole = whole;
  }

  static Future<Answer> read(Call call, HttpClientResponse source) {
    String length = source.getHeader(HttpHeaders.CONTENT_LENGTH);
    boolean small = length != null && Long.parseLong(length) <= MAX_WHOLE_BYTES;
    if (small || source.statusCode() != 200 || call.request == null) {
      return source.body().map(body -> new Answer(call, source, body));
    }
    return Future.succeededFuture(streaming(call, source));
  }

  static Answer streaming(Call call, HttpClientResponse source) {
    return new Answer(call, source.exceptionHandler(reportedByItsEnd -> {}).pause(), null);
  }

  public int status() {
    return source.statusCode();
  }

  public @Nullable String header(String name) {
    return source.getHeader(name);
  }

  /** The text of the answer to one of the gateway's own calls. */
  public String text() {
    return requireNonNull(whole).toString();
  }

  /** The body of a success of one of the gateway's own calls. */
  public JsonObject json() {
    return new JsonObject(successBody());
  }

  /** The same, as a record. Fields that the record lacks are ignored. */
  public <R extends Record> R as(Class<R> type) {
    return Json.decodeValue(successBody(), type);
  }

  private Buffer successBody() {
    if (whole == null || status() >= 300 || !isJson()) {
      throw ApiError.unavailable(
          "The " + service.lowerName() + " service answered " + status() + ". Try again shortly.");
    }
    return whole;
  }

  /** The service's error message. */
  public String error() {
    return whole != null && isJson()
        ? new JsonObject(whole).getString("error", source.statusMessage())
        : source.statusMessage();
  }

  /** The framework of a service that is shutting down refuses with a bare 503. */
  boolean isFromStoppingService() {
    return status() == 503 && !isJson();
  }

  public void relayTo(Request request) {
    HttpServerResponse response = request.response();
    if (request.callerHasGone()) {
      discard();
    } else if (breaksTheApiShape()) {
      request.fail(inApiShape());
    } else {
      Headers.copyFromService(source.headers(), response.setStatusCode(status()).headers());
      if (whole != null) {
        response.end(whole);
      } else {
        stream(request);
      }
    }
  }

  /**
   * A reset closes the connection, which serves other calls once the last byte has arrived, even if
   * that is still unread. So what has arrived is read first, and only what might never end is
   * reset.
   */
  void discard() {
    if (whole != null || source.end().isComplete()) {
      return;
    }
    source.handler(unwanted -> {}).resume();
    if (longLived) {
      context.runOnContext(afterReading -> resetUnlessEnded());
    }
  }

  private void resetUnlessEnded() {
    if (!source.end().isComplete()) {
      source.request().reset();
    }
  }

  private void stream(Request request) {
    HttpServerResponse response = request.response();
    response.setChunked(!response.headers().contains(HttpHeaders.CONTENT_LENGTH));
    // Tells proxies such as nginx not to buffer a stream's events.
    response.putHeader("X-Accel-Buffering", "no");
    response.write(Buffer.buffer(0));
    request.whenOver(
        () -> {
          if (!response.ended()) {
            discard();
          }
        });
    // A broken answer must not look finished, so the caller's connection breaks with it. Resetting
    // the response would do that too, but then the request would never be over.
    source.end().onFailure(unused -> request.http().connection().close());
    if (!source.end().failed()) {
      source.pipe().endOnFailure(false).to(response);
    }
  }

  /** No API route redirects, and every error is JSON. */
  private boolean breaksTheApiShape() {
    return status() >= 300
        && status() != 304
        && service != Service.KEYCLOAK
        && (status() < 400 || !isJson());
  }

  private ApiError inApiShape() {
    if (status() == 400) {
      return ApiError.invalid("request", "cannot be read");
    }
    return status() < 400 || status() == 404
        ? Target.noSuchRoute()
        : ApiError.of(status(), source.statusMessage() + ".");
  }

  private boolean isJson() {
    String type = source.getHeader(HttpHeaders.CONTENT_TYPE);
    return type != null && type.startsWith("application/json");
  }
}
