package dev.undercroft.sessions.contests;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.undercroft.events.ContestTag;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.sessions.contests.Entrants.Dealt;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.sessions.play.SerialQueue;
import dev.undercroft.sessions.start.GameOptions;
import dev.undercroft.sessions.start.GameStarter;
import dev.undercroft.sessions.start.GameStarter.StartRequest;
import dev.undercroft.sessions.turnlog.RequestId;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Deals an entrant its next dungeon. A game's id follows from the entrant and the dungeon's number,
 * so of two copies that deal the same one, one loses, and goes on to the next.
 */
@Singleton
public class ContestDealer {
  /**
   * Tells the gateway that a tied key's create is an ordinary game, which needs a slot of its
   * quota.
   */
  private static final int NEEDS_A_SLOT = 428;

  /**
   * A create that may be for a contest.
   *
   * @param named the contest in its body; without one, the key's is meant
   * @param answer views the game as it begins
   */
  public record Ask<T>(
      Caller caller,
      @Nullable String named,
      RequestId id,
      RequestCost cost,
      GameOptions options,
      Function<LiveGame, T> answer) {
    StartRequest<T> start(UUID gameId) {
      return new StartRequest<>(gameId, caller, id, cost, options, answer);
    }
  }

  /** One entrant's creates take turns, so that they rarely lose to each other. */
  private final LoadingCache<UUID, SerialQueue> dealing =
      Caffeine.newBuilder().weakValues().executor(Runnable::run).build(id -> new SerialQueue());

  private final ContestStore store;
  private final Entrants entrants;
  private final ContestDungeons dungeons;
  private final GameStarter starter;

  ContestDealer(
      ContestStore store, Entrants entrants, ContestDungeons dungeons, GameStarter starter) {
    this.store = store;
    this.entrants = entrants;
    this.dungeons = dungeons;
    this.starter = starter;
  }

  public <T> Uni<T> deal(Ask<T> ask) {
    String named = ask.named();
    if (ask.options().asksForPractice()) {
      throw named == null
          ? ordinaryGame()
          : ApiError.invalid("contest", "cannot go with a seed, a level, a trial or ranked: false");
    }
    Caller caller = ask.caller();
    UUID contestId = named == null ? requireNonNull(caller.contest()) : ContestStore.parseId(named);
    return dealing
        .get(requireNonNullElse(caller.entrantId(), caller.accountId()))
        .run(() -> attempt(contestId, ask));
  }

  private <T> Uni<T> attempt(UUID contestId, Ask<T> ask) {
    ask.cost().check();
    return store
        .find(contestId)
        .map(
            found ->
                found.orElseThrow(
                    () -> ask.named() == null ? ordinaryGame() : Ids.noSuch("contest")))
        .chain(
            contest ->
                entrants
                    .gamesOf(contest.entrantId(ask.caller()))
                    .chain(dealt -> repeatOrDeal(contest, dealt, ask)));
  }

  private <T> Uni<T> repeatOrDeal(StoredContest contest, List<Dealt> dealt, Ask<T> ask) {
    for (Dealt game : dealt) {
      if (game.requestKey() == ask.id().key()) {
        return starter.repeat(ask.start(game.gameId()));
      }
    }
    if (contest.status() != StoredContest.Status.OPEN) {
      throw ask.named() == null ? ordinaryGame() : contest.notOpen();
    }
    contest.requireAdmits(ask.caller());
    requireSameRules(contest.plan(), ask.options());
    if (dealt.size() >= contest.plan().games()) {
      throw ApiError.of(
              409,
              dealt.size() == 1
                  ? "You have been dealt this contest's only dungeon."
                  : "You have been dealt all " + dealt.size() + " of this contest's dungeons.")
          .with("reason", "NO_DUNGEON_LEFT");
    }
    return enter(contest, ask.caller())
        .chain(entrant -> start(contest, entrant, dealt.size() + 1, ask))
        .chain(
            answer ->
                answer.isPresent()
                    ? Uni.createFrom().item(answer.get())
                    : attempt(contest.id(), ask));
  }

  private Uni<Entrant> enter(StoredContest contest, Caller caller) {
    var asking =
        new Entrant(contest.entrantId(caller), caller.agentId(), caller.agent(), caller.human());
    return entrants
        .add(contest, List.of(asking))
        .map(stored -> stored.get(0))
        .invoke(
            entrant -> {
              if (!entrant.agentId().equals(caller.agentId())) {
                throw ApiError.of(
                        409,
                        "An account has one entrant, and yours has entered as "
                            + entrant.agent()
                            + ".")
                    .with("reason", "ALREADY_ENTERED");
              }
            });
  }

  private <T> Uni<Optional<T>> start(
      StoredContest contest, Entrant entrant, int number, Ask<T> ask) {
    return dungeons
        .toPlay(contest, number)
        .chain(
            dungeon ->
                starter.deal(
                    ask.start(entrant.gameId(number)),
                    new ContestTag(contest.id(), entrant.id(), number),
                    dungeon,
                    contest.plan().track()));
  }

  private static void requireSameRules(ContestPlan plan, GameOptions options) {
    String ruleset = options.ruleset();
    if (ruleset != null
        && !(plan.ruleset() + "@").startsWith(ruleset.strip().toLowerCase(Locale.ROOT) + "@")) {
      throw ApiError.invalid("ruleset", "is " + plan.ruleset() + " in this contest");
    }
    if (options.track() != null && options.track() != plan.track()) {
      throw ApiError.invalid("track", "is " + plan.track().word() + " in this contest");
    }
  }

  private static ApiError ordinaryGame() {
    return ApiError.of(
        NEEDS_A_SLOT, "This is an ordinary game, which needs a slot from the gateway.");
  }
}
