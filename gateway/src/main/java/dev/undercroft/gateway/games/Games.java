package dev.undercroft.gateway.games;

import dev.undercroft.gateway.budgets.Budgets;
import dev.undercroft.gateway.budgets.Payer;
import dev.undercroft.gateway.keys.Grant;
import dev.undercroft.gateway.proxy.Answer;
import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Upstreams;
import dev.undercroft.gateway.quota.Ledger;
import dev.undercroft.gateway.quota.NewGames;
import dev.undercroft.gateway.routes.Cost;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.service.identity.GatewayHeaders;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Calls sessions on behalf of a key, within that key's budgets. */
@Singleton
public class Games {
  private final Upstreams upstreams;
  private final NewGames newGames;
  private final Ledger ledger;
  private final Budgets budgets;

  Games(Upstreams upstreams, NewGames newGames, Ledger ledger, Budgets budgets) {
    this.upstreams = upstreams;
    this.newGames = newGames;
    this.ledger = ledger;
    this.budgets = budgets;
  }

  /** A create, a fork or a new exam, which is charged to the key's quotas. */
  public Future<Answer> create(Grant grant, Call call) {
    call.header(GatewayHeaders.CALLER, grant.callerHeader());
    return budgets
        .spend(
            grant.payer(),
            Cost.NEW_GAME,
            call,
            () -> UniHelper.toFuture(newGames.create(grant.allowance(), grant.tied(), call)))
        .compose(this::freeEndedSlot);
  }

  /** Any other call. */
  public Future<Answer> send(Grant grant, Call call) {
    return send(grant, call.route().cost(), call);
  }

  /** The same, for a caller that has already found the route. */
  public Future<Answer> send(Grant grant, Cost cost, Call call) {
    return budgets.spend(grant.payer(), cost, call, () -> sendAs(grant.callerHeader(), call));
  }

  /** A call that the gateway makes for an agent's owner, who needs no key. */
  public Future<Answer> sendAs(Caller caller, Cost cost, Call call) {
    return budgets.spend(
        Payer.account(caller.accountId()), cost, call, () -> sendAs(caller.toHeader(), call));
  }

  private Future<Answer> sendAs(String callerHeader, Call call) {
    return upstreams
        .send(call.header(GatewayHeaders.CALLER, callerHeader))
        .compose(this::freeEndedSlot);
  }

  /**
   * Holds an answer that ends a game until its slot is free. Should the ledger fail, the answer
   * still goes out, and the next refused create finds the slot.
   */
  public Future<Answer> freeEndedSlot(Answer answer) {
    String ended = answer.header(GatewayHeaders.ENDED);
    if (ended == null) {
      return Future.succeededFuture(answer);
    }
    return UniHelper.toFuture(ledger.end(List.of(UUID.fromString(ended))))
        .otherwiseEmpty()
        .map(answer);
  }
}
