package dev.undercroft.gateway.front;

import dev.undercroft.gateway.games.Games;
import dev.undercroft.gateway.keys.Admission;
import dev.undercroft.gateway.keys.Grant;
import dev.undercroft.gateway.limits.Limits;
import dev.undercroft.gateway.proxy.Answer;
import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.gateway.proxy.Traffic;
import dev.undercroft.gateway.quota.Allowance;
import dev.undercroft.gateway.quota.Quotas;
import dev.undercroft.gateway.requests.Target;
import dev.undercroft.gateway.requests.Visit;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;

/** The routes that need a key. A turn passes through here without touching the database. */
@Singleton
class AgentRoutes {
  private static final String ROOT = "/api/agent";
  private static final String GAMES = ROOT + "/games";

  private final Admission admission;
  private final Limits limits;
  private final Games games;
  private final Quotas quotas;
  private final Traffic traffic;

  AgentRoutes(Admission admission, Limits limits, Games games, Quotas quotas, Traffic traffic) {
    this.admission = admission;
    this.limits = limits;
    this.games = games;
    this.quotas = quotas;
    this.traffic = traffic;
  }

  static boolean needsKey(Target target) {
    return target.under(ROOT)
        && !target.path().equals(PublicRoutes.HEALTH)
        && !target.path().equals(PublicRoutes.METADATA);
  }

  boolean hasWorkingKey(Visit visit) {
    return admission.hasWorkingKey(visit);
  }

  void serve(Visit visit) {
    admission.admit(visit).compose(grant -> answer(visit, grant)).onFailure(visit::fail);
  }

  private Future<Void> answer(Visit visit, Grant grant) {
    if (visit.target().path().equals(ROOT + "/quota")) {
      visit.requireReading();
      Allowance allowance = grant.allowance();
      return UniHelper.toFuture(
          quotas
              .ofKey(allowance.keyId(), allowance.ofKey())
              .invoke(visit::answerWith)
              .replaceWithVoid());
    }
    return forward(visit, grant).onSuccess(answer -> answer.relayTo(visit)).mapEmpty();
  }

  private Future<Answer> forward(Visit visit, Grant grant) {
    String path = visit.target().path();
    Call call = Call.passingOn(visit, Service.SESSIONS).about(visit.target().segmentAfter(GAMES));
    if (visit.is(HttpMethod.POST) && (path.equals(GAMES) || path.endsWith("/fork"))) {
      return games.create(grant, call);
    }
    if (path.endsWith("/wait")) {
      limits.countStream(visit, grant.allowance().keyId());
      call.longLived();
    }
    long began = System.nanoTime();
    Future<Answer> answer = games.send(grant, call);
    return path.endsWith("/action")
        ? answer.andThen(unused -> traffic.actionTook(System.nanoTime() - began))
        : answer;
  }
}
