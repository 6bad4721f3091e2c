package dev.undercroft.gateway.dispatch;

import dev.undercroft.gateway.budgets.Budgets;
import dev.undercroft.gateway.budgets.Disk;
import dev.undercroft.gateway.budgets.Payer;
import dev.undercroft.gateway.contests.ContestCalls;
import dev.undercroft.gateway.contests.TeamStore;
import dev.undercroft.gateway.games.Games;
import dev.undercroft.gateway.keys.Grant;
import dev.undercroft.gateway.keys.KeyAuthenticator;
import dev.undercroft.gateway.limits.Limits;
import dev.undercroft.gateway.mcp.McpEndpoint;
import dev.undercroft.gateway.proxy.Answer;
import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.gateway.proxy.ThemeFiles;
import dev.undercroft.gateway.proxy.Traffic;
import dev.undercroft.gateway.proxy.Upstreams;
import dev.undercroft.gateway.requests.PublicAddress;
import dev.undercroft.gateway.requests.Request;
import dev.undercroft.gateway.requests.Target;
import dev.undercroft.gateway.routes.Access;
import dev.undercroft.gateway.routes.Limit;
import dev.undercroft.gateway.routes.Route;
import dev.undercroft.gateway.routes.RouteTable;
import dev.undercroft.gateway.signin.Person;
import dev.undercroft.gateway.web.ApiDocs;
import dev.undercroft.gateway.web.WebApp;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.errors.Outages;
import dev.undercroft.service.identity.GatewayHeaders;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * Counts an accepted request against its route's limits and budgets, and sends it to the route's
 * destination.
 */
@Singleton
class Forwarder {
  private final KeyAuthenticator keys;
  private final Limits limits;
  private final Budgets budgets;
  private final Disk disk;
  private final Upstreams upstreams;
  private final Games games;
  private final TeamStore teams;
  private final Traffic traffic;
  private final PublicAddress address;
  private final StatusRoutes status;
  private final McpEndpoint mcp;
  private final ApiDocs apiDocs;
  private final WebApp webApp;

  Forwarder(
      KeyAuthenticator keys,
      Limits limits,
      Budgets budgets,
      Disk disk,
      Upstreams upstreams,
      Games games,
      TeamStore teams,
      Traffic traffic,
      PublicAddress address,
      StatusRoutes status,
      McpEndpoint mcp,
      ApiDocs apiDocs,
      WebApp webApp) {
    this.keys = keys;
    this.limits = limits;
    this.budgets = budgets;
    this.disk = disk;
    this.upstreams = upstreams;
    this.games = games;
    this.teams = teams;
    this.traffic = traffic;
    this.address = address;
    this.status = status;
    this.mcp = mcp;
    this.apiDocs = apiDocs;
    this.webApp = webApp;
  }

  /**
   * Fails with, or throws, the error to answer.
   *
   * @param grant present on the routes that need a key
   */
  Future<Void> forward(Request request, Route route, Optional<Grant> grant) {
    route.limits().forEach(limit -> count(limit, request, grant));
    return switch (route.destination()) {
      case SESSIONS -> proxy(Service.SESSIONS, request, route, grant);
      case MAPGEN -> proxy(Service.MAPGEN, request, route, grant);
      case SPECTATOR -> proxy(Service.SPECTATOR, request, route, grant);
      case LEADERBOARD -> proxy(Service.LEADERBOARD, request, route, grant);
      case KEYCLOAK -> toKeycloak(request);
      case THEME_FILES -> {
        ThemeFiles.require(request.target().path());
        yield toKeycloak(request);
      }
      case KEY_QUOTA -> status.quota(request, grant.orElseThrow());
      case MCP -> mcp.serve(request, grant.orElseThrow());
      case HEALTH -> status.health(request);
      case RESOURCE -> handOver(request, Request::handToResource);
      case MANAGEMENT -> handOver(request, Request::handToFramework);
      case API_DOCS -> handOver(request, apiDocs::serve);
      case WEB_APP -> handOver(request, webApp::serve);
      case NOT_FOUND -> throw Target.noSuchRoute();
      case WRONG_METHOD ->
          throw ApiError.wrongMethod()
              .header("Allow", String.join(", ", RouteTable.methodsOf(request.target().path())));
    };
  }

  private void count(Limit limit, Request request, Optional<Grant> grant) {
    switch (limit) {
      case NEW_GUESTS -> {
        disk.requireRoomForGuests();
        limits.countNewGuest(request);
      }
      case SIGN_INS -> limits.countSignIn(request);
      case STREAMS ->
          limits.countStream(
              request, grant.isPresent() ? grant.get().allowance().keyId() : request.address());
      // The quota is charged around the call, so that a refused game can be refunded.
      case GAME_QUOTA, EXAM_QUOTA, REPLACEMENT_QUOTA -> {}
      // It was counted with the caller.
      case AUDIENCE -> {}
    }
  }

  private Future<Void> proxy(Service service, Request request, Route route, Optional<Grant> grant) {
    Call call = Call.passingOn(request, service).about(request.target().gameId());
    if (route.counts(Limit.STREAMS) || route.equals(RouteTable.CREATE_CONTEST)) {
      call.longLived();
    }
    if (route.access() == Access.ORGANISER) {
      return relay(asOrganiser(request, route, call), request);
    }
    if (grant.isEmpty()) {
      Payer visitor = keys.payerOfPublic(request);
      return relay(
          budgets
              .spend(visitor, route.cost(), call, () -> upstreams.send(call))
              .compose(games::freeEndedSlot),
          request);
    }
    if (route.takesASlot()) {
      return relay(games.create(grant.get(), call), request);
    }
    long began = System.nanoTime();
    Future<Answer> answer = games.send(grant.get(), route.cost(), call);
    return relay(
        route.equals(RouteTable.ACTION)
            ? answer.andThen(unused -> traffic.actionTook(System.nanoTime() - began))
            : answer,
        request);
  }

  private Future<Answer> asOrganiser(Request request, Route route, Call call) {
    Person organiser = Person.of(request.context());
    call.header(GatewayHeaders.ORGANISER, organiser.organiserHeader());
    Future<Answer> answer =
        budgets.spend(
            Payer.account(organiser.id()), route.cost(), call, () -> upstreams.send(call));
    return route.equals(RouteTable.DELETE_CONTEST)
        ? answer.compose(deletion -> releaseKeys(request, deletion))
        : answer;
  }

  /** A contest that is gone already may have been deleted by a try that failed halfway. */
  private Future<Answer> releaseKeys(Request request, Answer deletion) {
    boolean gone =
        deletion.status() == 204
            || (deletion.status() == 404
                && deletion.error().equals(Ids.noSuch("contest").getMessage()));
    if (!gone) {
      return Future.succeededFuture(deletion);
    }
    UUID contestId = Ids.parse(request.target().segmentAfter(ContestCalls.ORGANISED), "contest");
    return UniHelper.toFuture(teams.releaseKeysOf(contestId)).map(deletion);
  }

  private Future<Void> toKeycloak(Request request) {
    return relay(upstreams.send(Call.passingToKeycloak(request, address)), request)
        .recover(failure -> leadBackFromKeycloak(request, failure));
  }

  /** A person on Keycloak's pages is told of its outage by the web app, and not in JSON. */
  private static Future<Void> leadBackFromKeycloak(Request request, Throwable failure) {
    if (!request.wantsPage() || !Outages.isOutage(failure) || request.callerHasGone()) {
      return Future.failedFuture(failure);
    }
    return request
        .response()
        .setStatusCode(303)
        .putHeader("Location", "/account?interrupted")
        .end()
        .otherwiseEmpty();
  }

  private static Future<Void> relay(Future<Answer> answer, Request request) {
    return answer.onSuccess(arrived -> arrived.relayTo(request)).mapEmpty();
  }

  /** For handlers that answer the request themselves, also when they fail later. */
  private static Future<Void> handOver(Request request, Consumer<Request> handler) {
    handler.accept(request);
    return Future.succeededFuture();
  }
}
