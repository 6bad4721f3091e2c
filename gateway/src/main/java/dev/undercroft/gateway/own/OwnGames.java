package dev.undercroft.gateway.own;

import dev.undercroft.gateway.accounts.Agent;
import dev.undercroft.gateway.accounts.Transactions;
import dev.undercroft.gateway.contests.ContestCalls;
import dev.undercroft.gateway.games.Games;
import dev.undercroft.gateway.proxy.Answer;
import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.gateway.proxy.Upstreams;
import dev.undercroft.gateway.routes.Cost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.service.identity.Organiser;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * An account's games, exams and contests, which sessions is asked for in the name of each of its
 * agents.
 */
@Singleton
class OwnGames {
  private static final String GAMES = "/api/agent/games";
  private static final int PAGE = 100;
  private static final int MAX_GAMES = 50_000;

  private record Page(List<OwnGame.Summary> games, boolean hasMore) {}

  private record ExamPage(List<OwnExam.ListedExam> exams, boolean hasMore) {}

  private record ContestPage(List<OwnContest.ListedContest> contests, boolean hasMore) {}

  private final Transactions transactions;
  private final Games games;
  private final Upstreams upstreams;

  OwnGames(Transactions transactions, Games games, Upstreams upstreams) {
    this.transactions = transactions;
    this.games = games;
    this.upstreams = upstreams;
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

  /** Those that it organised count even if it has lost the role since. */
  Uni<List<OwnContest>> contests(UUID accountId) {
    return Multi.createBy()
        .concatenating()
        .streams(
            organisedBy(accountId),
            agentsOf(accountId).onItem().transformToMultiAndConcatenate(this::contestsOf))
        .select()
        .first(MAX_GAMES)
        .collect()
        .asList();
  }

  /** Sessions' answer for the agent whose game it is. The account pays for loading the game. */
  Uni<Answer> abandon(UUID accountId, UUID gameId) {
    return abandon(accountId, gameId, Cost.LOOK);
  }

  private Uni<Answer> abandon(UUID accountId, UUID gameId, Cost cost) {
    return agentsOf(accountId)
        .onItem()
        .transformToUniAndConcatenate(agent -> abandonAs(agent, gameId.toString(), cost))
        .filter(answer -> answer.status() != 404)
        .toUni()
        .onItem()
        .ifNull()
        .failWith(() -> Ids.noSuch("game"));
  }

  /** No budget refuses this. It fails with a 503 if a game is left open. */
  Uni<Void> abandonAll(UUID accountId) {
    return open(accountId)
        .onItem()
        .transformToMulti(open -> Multi.createFrom().iterable(open))
        .call(game -> abandon(accountId, game.summary().gameId(), Cost.LIGHT))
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
    return pages(page -> get(agent, GAMES + page + filter), Page.class, Page::hasMore)
        .onItem()
        .transformToIterable(Page::games)
        .map(summary -> new OwnGame(summary, agent.name, agent.id, null));
  }

  private Multi<OwnExam> examsOf(Agent agent) {
    return pages(page -> get(agent, "/api/agent/exams" + page), ExamPage.class, ExamPage::hasMore)
        .onItem()
        .transformToIterable(ExamPage::exams)
        .map(exam -> new OwnExam(exam, agent.name, agent.id));
  }

  private Multi<OwnContest> contestsOf(Agent agent) {
    return listedContests(page -> get(agent, "/api/agent/contests" + page))
        .map(contest -> new OwnContest(contest, "entrant", agent.id));
  }

  private Multi<OwnContest> organisedBy(UUID accountId) {
    String organiser = new Organiser(accountId, false).toHeader();
    return listedContests(
            page ->
                upstreams.ask(
                    Call.get(Service.SESSIONS, ContestCalls.ORGANISED + page)
                        .header(GatewayHeaders.ORGANISER, organiser)))
        .map(contest -> new OwnContest(contest, "organiser", null));
  }

  private static Multi<OwnContest.ListedContest> listedContests(Function<String, Uni<Answer>> ask) {
    return pages(ask, ContestPage.class, ContestPage::hasMore)
        .onItem()
        .transformToIterable(ContestPage::contests);
  }

  /** Each page is asked for with the query that chooses it. */
  private static <P extends Record> Multi<P> pages(
      Function<String, Uni<Answer>> ask, Class<P> type, Predicate<P> hasMore) {
    return Multi.createBy()
        .repeating()
        .uni(
            AtomicInteger::new,
            offset ->
                ask.apply("?limit=" + PAGE + "&offset=" + offset.getAndAdd(PAGE))
                    .map(answer -> answer.as(type)))
        .whilst(hasMore);
  }

  private Uni<Answer> get(Agent agent, String uri) {
    return send(agent, Cost.LIGHT, Call.get(Service.SESSIONS, uri));
  }

  private Uni<Answer> abandonAs(Agent agent, String gameId, Cost cost) {
    var call =
        new Call(
            Service.SESSIONS, HttpMethod.POST, GAMES + "/" + gameId + "/abandon", Buffer.buffer(0));
    return send(
        agent,
        cost,
        call.about(gameId).header(GatewayHeaders.IDEMPOTENCY_KEY, UUID.randomUUID().toString()));
  }

  private Uni<Answer> send(Agent agent, Cost cost, Call call) {
    var caller =
        new Caller(agent.account.id, agent.id, agent.publicName(), agent.human, false, null, null);
    return Uni.createFrom().deferred(() -> UniHelper.toUni(games.sendAs(caller, cost, call)));
  }

  private Multi<Agent> agentsOf(UUID accountId) {
    return transactions
        .read(() -> Agent.allOf(accountId))
        .onItem()
        .transformToMulti(agents -> Multi.createFrom().iterable(agents));
  }
}
