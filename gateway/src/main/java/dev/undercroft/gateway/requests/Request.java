package dev.undercroft.gateway.requests;

import dev.undercroft.service.bodies.RecordBodies;
import dev.undercroft.service.errors.ApiError;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;

/**
 * A request that has been read whole.
 *
 * @param address the client's IP address, for rate limits
 * @param id names the request in its answer and in the services' logs
 * @param over the context's end handler, added as the request arrives. One that is added later
 *     would miss a connection that has failed and is not yet closed
 */
public record Request(
    RoutingContext context,
    Target target,
    Buffer body,
    String address,
    String id,
    Future<Void> over) {
  public static final String ID_HEADER = "X-Request-Id";

  public HttpServerRequest http() {
    return context.request();
  }

  public HttpServerResponse response() {
    return context.response();
  }

  public boolean is(HttpMethod method) {
    return http().method().equals(method);
  }

  public boolean onlyReads() {
    return is(HttpMethod.GET) || is(HttpMethod.HEAD);
  }

  /** Whether a browser will show the answer as a page. */
  public boolean wantsPage() {
    String accepted = http().getHeader(HttpHeaders.ACCEPT);
    return accepted != null && accepted.contains("text/html");
  }

  public void requireReading() {
    if (!onlyReads()) {
      throw ApiError.wrongMethod().header("Allow", "GET, HEAD");
    }
  }

  public void fail(Throwable failure) {
    ApiError.from(failure).send(response());
  }

  /** Runs the action once, when the answer has ended or the caller has gone. */
  public void whenOver(Runnable action) {
    over.onComplete(unused -> action.run());
  }

  /** True as soon as the connection has failed, which is before its response counts as closed. */
  public boolean callerHasGone() {
    return over.failed();
  }

  /** Answers 200 with the value as JSON. */
  public void answerWith(Object value) {
    if (!callerHasGone()) {
      response().putHeader("Content-Type", "application/json").end(Json.encodeToBuffer(value));
    }
  }

  /** Leaves the answer to one of the gateway's own JAX-RS resources. */
  public void handToResource() {
    requireCanonicalPath();
    try {
      http().params();
    } catch (IllegalArgumentException unreadable) {
      throw ApiError.invalid("query", "cannot be read");
    }
    // A body is JSON whatever the caller labels it, as on the routes that go to a service.
    http().headers().set(HttpHeaders.CONTENT_TYPE, "application/json");
    RecordBodies.attach(context, body);
    response().putHeader("Cache-Control", "no-store");
    context.next();
  }

  /** Passes the request on to Quarkus's own routes. */
  public void handToFramework() {
    requireCanonicalPath();
    context.next();
  }

  /** Quarkus routes by the path as it was sent, so that must be the path that was authorised. */
  private void requireCanonicalPath() {
    String sent = http().path();
    if (!sent.equals(target.path()) && !sent.equals(target.path() + "/")) {
      throw Target.noSuchRoute();
    }
  }
}
