package dev.undercroft.gateway.proxy;

import dev.undercroft.gateway.keys.KeySecret;
import dev.undercroft.gateway.requests.PublicAddress;
import dev.undercroft.gateway.requests.Request;
import dev.undercroft.gateway.routes.Route;
import dev.undercroft.gateway.routes.RouteTable;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.JsonBodies;
import dev.undercroft.service.identity.GatewayHeaders;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** One request to a service, and what became of it. It belongs to one event loop. */
public final class Call {
  /** The only headers of a caller's that are forwarded, so it cannot forge an identity. */
  private static final List<String> PASSED_ON =
      List.of(
          GatewayHeaders.IDEMPOTENCY_KEY,
          "Last-Event-ID",
          "If-None-Match",
          "traceparent",
          "tracestate");

  final Service service;
  final HttpMethod method;
  final String uri;
  final Buffer body;
  final MultiMap headers = HttpHeaders.headers();
  int affinity = ThreadLocalRandom.current().nextInt();
  boolean longLived;
  private boolean runsOn;
  @Nullable Duration onlyTry;
  @Nullable Replica onlyReplica;
  @Nullable Request request;
  boolean sent;
  @Nullable HttpClientRequest unanswered;

  public Call(Service service, HttpMethod method, String uri, Buffer body) {
    this.service = service;
    this.method = method;
    this.uri = uri;
    this.body = service == Service.KEYCLOAK ? body : KeySecret.blankedIn(body);
  }

  public static Call get(Service service, String uri) {
    return new Call(service, HttpMethod.GET, uri, Buffer.buffer(0));
  }

  /** A caller's request as a service should see it. */
  public static Call passingOn(Request request, Service service) {
    Call call = bare(request, service).header(Request.ID_HEADER, request.id());
    for (String name : PASSED_ON) {
      String value = request.http().getHeader(name);
      if (value != null && !value.isEmpty()) {
        call.header(name, value);
      }
    }
    if (!request.onlyReads()) {
      call.headers.set(HttpHeaders.CONTENT_TYPE, "application/json");
    }
    if (request.is(HttpMethod.POST) && !call.headers.contains(GatewayHeaders.IDEMPOTENCY_KEY)) {
      call.header(GatewayHeaders.IDEMPOTENCY_KEY, request.id());
    }
    return call;
  }

  /** A browser's request as Keycloak should see it: with its cookies, forms and credentials. */
  public static Call passingToKeycloak(Request request, PublicAddress address) {
    Call call = bare(request, Service.KEYCLOAK);
    Headers.copyFromCaller(request.http().headers(), call.headers);
    return call.header("X-Forwarded-For", request.address())
        .header("X-Forwarded-Proto", address.scheme())
        .header("X-Forwarded-Host", address.authority());
  }

  private static Call bare(Request request, Service service) {
    var call = new Call(service, request.http().method(), request.target().uri(), request.body());
    call.request = request;
    return call;
  }

  public Call header(String name, String value) {
    headers.set(name, value);
    return this;
  }

  /** The call's idempotency key, which is made up now if it has none. */
  public String idempotencyKey() {
    if (!headers.contains(GatewayHeaders.IDEMPOTENCY_KEY)) {
      header(GatewayHeaders.IDEMPOTENCY_KEY, UUID.randomUUID().toString());
    }
    return headers.get(GatewayHeaders.IDEMPOTENCY_KEY);
  }

  /** Calls about one game go to one replica while it is up, so that the game stays warm there. */
  public Call about(String gameId) {
    if (!gameId.isEmpty()) {
      affinity = gameId.hashCode();
    }
    return this;
  }

  /** A stream, a long poll, or other work that may be slow to answer. */
  public Call longLived() {
    longLived = true;
    return this;
  }

  /** A read that is not cancelled when its caller leaves. */
  public Call runningOn() {
    runsOn = true;
    return this;
  }

  /** One attempt with this time-out, and no retry. */
  public Call onceWithin(Duration time) {
    onlyTry = time;
    return this;
  }

  public Call to(Replica replica) {
    onlyReplica = replica;
    return this;
  }

  /** False if no replica ever took the connection, so the call surely had no effect. */
  public boolean mayHaveArrived() {
    return sent;
  }

  /** Sessions alone honours idempotency keys. */
  boolean isSafeToRepeat() {
    return !(method.equals(HttpMethod.POST) || method.equals(HttpMethod.PATCH))
        || (service == Service.SESSIONS && headers.contains(GatewayHeaders.IDEMPOTENCY_KEY));
  }

  /** The row of the public route that this call is for. */
  public Route route() {
    return RouteTable.find(method.name(), path());
  }

  /** Whether the body is a JSON object in which the field is set. It parses the whole body. */
  public boolean bodyHas(String field) {
    try {
      return JsonBodies.fields(body.getBytes()).hasNonNull(field);
    } catch (ApiError unreadable) {
      return false;
    }
  }

  public String path() {
    return uri.split("\\?", 2)[0];
  }

  public int bodyBytes() {
    return body.length();
  }

  public boolean asksTheSameAs(Call other) {
    return uri.equals(other.uri) && body.equals(other.body);
  }

  /** Runs the action once the caller has its whole answer or has gone, or now if there is none. */
  public void whenOver(Runnable action) {
    if (request == null) {
      action.run();
    } else {
      request.whenOver(action);
    }
  }

  public boolean callerHasGone() {
    return request != null && request.callerHasGone();
  }

  /** A read stops when its caller leaves. A change runs on, so that its outcome is known. */
  boolean stopsWithItsCaller() {
    return request != null && request.onlyReads() && !runsOn;
  }

  public boolean isCancelled() {
    return stopsWithItsCaller() && callerHasGone();
  }

  /** An answered request is left alone, since its connection may be serving another call. */
  void hangUp() {
    if (unanswered != null) {
      unanswered.reset();
    }
  }
}
