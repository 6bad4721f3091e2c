package dev.undercroft.gateway.dispatch;

import dev.undercroft.gateway.limits.ClientAddresses;
import dev.undercroft.gateway.limits.Limits;
import dev.undercroft.gateway.proxy.Traffic;
import dev.undercroft.gateway.requests.BodyReader;
import dev.undercroft.gateway.requests.PipelinedRequests;
import dev.undercroft.gateway.requests.Request;
import dev.undercroft.gateway.requests.Target;
import dev.undercroft.gateway.routes.Destination;
import dev.undercroft.gateway.routes.Route;
import dev.undercroft.gateway.routes.RouteTable;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.observe.Requests;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Handles every request before Quarkus routes it: finds its row in the {@link RouteTable}, reads
 * its body, checks the caller and forwards it. This is a Vert.x filter and not JAX-RS, because
 * every turn of every game passes through it.
 */
@Singleton
class Dispatcher {
  private static final int BEFORE_THE_SECRET_GUARD = 20_000;

  private final ClientAddresses addresses;
  private final Traffic traffic;
  private final Limits limits;
  private final AccessControl accessControl;
  private final Forwarder forwarder;

  Dispatcher(
      ClientAddresses addresses,
      Traffic traffic,
      Limits limits,
      AccessControl accessControl,
      Forwarder forwarder) {
    this.addresses = addresses;
    this.traffic = traffic;
    this.limits = limits;
    this.accessControl = accessControl;
    this.forwarder = forwarder;
  }

  void install(@Observes Filters filters) {
    filters.register(this::receive, BEFORE_THE_SECRET_GUARD);
  }

  /** The router refuses a few requests, such as one with no Host, before any filter runs. */
  void answerRefusalsInJson(@Observes Router router) {
    router
        .route()
        .order(Integer.MIN_VALUE)
        .failureHandler(
            context -> {
              PipelinedRequests.holdBackBehind(context.request());
              refusalOf(context).send(context.response());
            });
  }

  private static ApiError refusalOf(RoutingContext context) {
    return switch (context.statusCode()) {
      case 400 -> ApiError.invalid("request", "cannot be read");
      case 404 -> Target.noSuchRoute();
      default ->
          context.failure() == null
              ? ApiError.of(context.statusCode(), "The request was refused.")
              : ApiError.from(context.failure());
    };
  }

  private void receive(RoutingContext context) {
    HttpServerRequest http = context.request();
    HttpServerResponse response = context.response();
    PipelinedRequests.holdBackBehind(http);
    String id = newRequestId();
    Requests.identify(id);
    response.putHeader(Request.ID_HEADER, id).putHeader("X-Content-Type-Options", "nosniff");
    context.addHeadersEndHandler(unused -> traffic.answered(response.getStatusCode()));
    Future<Void> over = context.addEndHandler();
    try {
      Target target = Target.of(http.path(), http.query());
      String address = addresses.of(http);
      Route route = RouteTable.find(http.method().name(), target.path());
      BodyReader.read(
              context,
              address,
              body -> dispatch(new Request(context, target, body, address, id, over), route))
          .onFailure(failure -> ApiError.from(failure).send(response));
    } catch (RuntimeException failure) {
      http.resume();
      ApiError.from(failure).send(response);
    }
  }

  /** Fails with, or throws, the error to answer. */
  private Future<Void> dispatch(Request request, Route route) {
    // An overloaded gateway must still answer its health checks and metrics.
    if (route.destination() != Destination.MANAGEMENT) {
      limits.countInFlight(request);
    }
    return accessControl
        .check(request, route)
        .compose(grant -> forwarder.forward(request, route, grant));
  }

  /** An id need not be secret, so this avoids the lock in the secure random generator. */
  private static String newRequestId() {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    return new UUID(random.nextLong(), random.nextLong()).toString();
  }
}
