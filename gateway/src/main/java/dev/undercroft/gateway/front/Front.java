package dev.undercroft.gateway.front;

import dev.undercroft.gateway.limits.ClientAddresses;
import dev.undercroft.gateway.limits.Limits;
import dev.undercroft.gateway.proxy.Traffic;
import dev.undercroft.gateway.requests.BodyReader;
import dev.undercroft.gateway.requests.Target;
import dev.undercroft.gateway.requests.Visit;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.observe.Requests;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Sees every request before the framework does. Nothing reaches a service or one of the gateway's
 * own resources unless a rule here sends it there.
 */
@Singleton
class Front {
  private static final int BEFORE_THE_SECRET_GUARD = 20_000;

  private final ClientAddresses addresses;
  private final Traffic traffic;
  private final Limits limits;
  private final AgentRoutes agentRoutes;
  private final SignedInRoutes signedInRoutes;
  private final PublicRoutes publicRoutes;

  Front(
      ClientAddresses addresses,
      Traffic traffic,
      Limits limits,
      AgentRoutes agentRoutes,
      SignedInRoutes signedInRoutes,
      PublicRoutes publicRoutes) {
    this.addresses = addresses;
    this.traffic = traffic;
    this.limits = limits;
    this.agentRoutes = agentRoutes;
    this.signedInRoutes = signedInRoutes;
    this.publicRoutes = publicRoutes;
  }

  void install(@Observes Filters filters) {
    filters.register(this::receive, BEFORE_THE_SECRET_GUARD);
  }

  /** The router itself refuses a few requests, such as one with no Host, before any filter. */
  void answerRefusalsInJson(@Observes Router router) {
    router
        .route()
        .order(Integer.MIN_VALUE)
        .failureHandler(context -> refusalOf(context).send(context.response()));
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
    HttpServerRequest request = context.request();
    HttpServerResponse response = context.response();
    String id = newRequestId();
    Requests.identify(id);
    response.putHeader(Visit.ID_HEADER, id).putHeader("X-Content-Type-Options", "nosniff");
    context.addHeadersEndHandler(unused -> traffic.answered(response.getStatusCode()));
    try {
      Target target = Target.of(request.path(), request.query());
      String address = addresses.of(request);
      if (target.under("/q") || target.under("/mcp")) {
        leaveToFramework(new Visit(context, target, Buffer.buffer(0), address, id));
      } else {
        BodyReader.read(context)
            .onComplete(
                body -> route(new Visit(context, target, body, address, id)),
                failure -> ApiError.from(failure).send(response));
      }
    } catch (RuntimeException failure) {
      request.resume();
      ApiError.from(failure).send(response);
    }
  }

  /** The framework reads these bodies itself. Its {@code /q} demands the gateway's secret. */
  private void leaveToFramework(Visit visit) {
    visit.requirePlainPath();
    if (visit.target().under("/mcp") && !agentRoutes.hasWorkingKey(visit)) {
      limits.countAnonymous(visit);
    }
    visit.handToFramework();
  }

  private void route(Visit visit) {
    Target target = visit.target();
    try {
      limits.countInFlight(visit);
      if (AgentRoutes.needsKey(target)) {
        agentRoutes.serve(visit);
        return;
      }
      limits.countAnonymous(visit);
      if (target.under("/api/admin")) {
        signedInRoutes.serveAdmin(visit);
      } else if (target.under("/api/account")) {
        signedInRoutes.serveAccount(visit);
      } else {
        publicRoutes.serve(visit);
      }
    } catch (RuntimeException failure) {
      visit.fail(failure);
    }
  }

  /** An id need only be unique, which spares each request the secure generator's lock. */
  private static String newRequestId() {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    return new UUID(random.nextLong(), random.nextLong()).toString();
  }
}
