package dev.undercroft.gateway.own;

import dev.undercroft.gateway.accounts.Agent;
import dev.undercroft.gateway.accounts.Transactions;
import dev.undercroft.gateway.games.Games;
import dev.undercroft.gateway.proxy.Answer;
import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.service.identity.GatewayHeaders;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;

/** An account's games and exams, which sessions is asked for in the name of each of its agents. */
@Singleton
class OwnGames {
  private static final String GAMES = "/api/agent/games";
  private static final int PAGE = 100;
  private static final int MAX_GAMES = 50_000;

  private record Page(List<OwnGame.Summary> games, boolean hasMore) {}

  private record ExamPage(List<OwnExam.ListedExam> exams, boolean hasMore) {}

  private final Transactions transactions;
  private final Games games;

  OwnGames(Transactions transactions, Games games) {
    this.transactions = transactions;
    this.games = games;
  }

  Uni<List<OwnGame>> open(UUID accountId) {
    return list(accountId, "&status=in_progress");
  }

  Uni<List<OwnGame>> all(UUID accountId) {
    return list(accountId, "");
  }

  Uni<List<OwnExam>> exams(UUID accountId) {
    return agentsOf(accountId)
        .onItem()
        .transformToMultiAndConcatenate(this::examsOf)
        .select()
        .first(MAX_GAMES)
        .collect()
        .asList();
  }

  /** Sessions' answer for the agent whose game it is. */
  Uni<Answer> abandon(UUID accountId, UUID gameId) {
    return agentsOf(accountId)
        .onItem()
        .transformToUniAndConcatenate(agent -> abandonAs(agent, gameId.toString()))
        .filter(answer -> answer.status() != 404)
        .toUni()
        .onItem()
        .ifNull()
        .failWith(() -> Ids.noSuch("game"));
  }

  /** Fails with a 503 if a game is left open. */
  Uni<Void> abandonAll(UUID accountId) {
    return open(accountId)
        .onItem()
        .transformToMulti(open -> Multi.createFrom().iterable(open))
        .call(game -> abandon(accountId, game.summary().gameId()))
        .onItem()
        .ignoreAsUni()
        .chain(() -> open(accountId))
        .chain(
            left ->
                left.isEmpty()
                    ? Uni.createFrom().voidItem()
                    : Uni.createFrom().failure(ApiError.unavailable("A game is still open.")));
  }

  private Uni<List<OwnGame>> list(UUID accountId, String filter) {
    return agentsOf(accountId)
        .onItem()
        .transformToMultiAndConcatenate(agent -> gamesOf(agent, filter))
        .select()
        .first(MAX_GAMES)
        .collect()
        .asList();
  }

  private Multi<OwnGame> gamesOf(Agent agent, String filter) {
    return Multi.createBy()
        .repeating()
        .uni(AtomicInteger::new, offset -> pageOf(agent, filter, offset.getAndAdd(PAGE)))
        .whilst(Page::hasMore)
        .onItem()
        .transformToIterable(Page::games)
        .map(summary -> new OwnGame(summary, agent.name, agent.id, null));
  }

  private Multi<OwnExam> examsOf(Agent agent) {
    return Multi.createBy()
        .repeating()
        .uni(AtomicInteger::new, offset -> examPageOf(agent, offset.getAndAdd(PAGE)))
        .whilst(ExamPage::hasMore)
        .onItem()
        .transformToIterable(ExamPage::exams)
        .map(exam -> new OwnExam(exam, agent.name, agent.id));
  }

  private Uni<ExamPage> examPageOf(Agent agent, int offset) {
    String uri = "/api/agent/exams?limit=" + PAGE + "&offset=" + offset;
    return send(agent, Call.get(Service.SESSIONS, uri)).map(answer -> answer.as(ExamPage.class));
  }

  private Uni<Page> pageOf(Agent agent, String filter, int offset) {
    String uri = GAMES + "?limit=" + PAGE + "&offset=" + offset + filter;
    return send(agent, Call.get(Service.SESSIONS, uri)).map(answer -> answer.as(Page.class));
  }

  private Uni<Answer> abandonAs(Agent agent, String gameId) {
    var call =
        new Call(
            Service.SESSIONS, HttpMethod.POST, GAMES + "/" + gameId + "/abandon", Buffer.buffer(0));
    return send(
        agent,
        call.about(gameId).header(GatewayHeaders.IDEMPOTENCY_KEY, UUID.randomUUID().toString()));
  }

  private Uni<Answer> send(Agent agent, Call call) {
    var caller =
        new Caller(agent.account.id, agent.id, agent.publicName(), agent.human, false, null, null);
    return Uni.createFrom().deferred(() -> UniHelper.toUni(games.sendAs(caller.toHeader(), call)));
  }

  private Multi<Agent> agentsOf(UUID accountId) {
    return transactions
        .read(() -> Agent.allOf(accountId))
        .onItem()
        .transformToMulti(agents -> Multi.createFrom().iterable(agents));
  }
}
