package dev.undercroft.sessions.organising;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.engine.RulesetRef;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.service.identity.Organiser;
import dev.undercroft.sessions.RulesetCatalogue;
import dev.undercroft.sessions.contests.Closer;
import dev.undercroft.sessions.contests.ContestDungeons;
import dev.undercroft.sessions.contests.ContestStore;
import dev.undercroft.sessions.contests.Schedule;
import dev.undercroft.sessions.contests.StoredContest;
import dev.undercroft.sessions.standings.Tables;
import dev.undercroft.sessions.turnlog.RequestId;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** Makes, changes and closes contests, each for its own organiser or an admin. */
@Singleton
class Organising {
  private static final int MAX_UNCLOSED = 20;

  private final ContestStore store;
  private final ContestDungeons dungeons;
  private final Closer closer;
  private final Tables tables;
  private final RulesetCatalogue rulesets;

  Organising(
      ContestStore store,
      ContestDungeons dungeons,
      Closer closer,
      Tables tables,
      RulesetCatalogue rulesets) {
    this.store = store;
    this.dungeons = dungeons;
    this.closer = closer;
    this.tables = tables;
    this.rulesets = rulesets;
  }

  static Organiser organiserOf(HttpServerRequest http) {
    return Organiser.fromHeader(http.getHeader(GatewayHeaders.ORGANISER));
  }

  /** The contest, or a 404 or 403. */
  Uni<StoredContest> own(Organiser organiser, String id) {
    return store
        .get(ContestStore.parseId(id))
        .invoke(contest -> contest.requireManagedBy(organiser));
  }

  /** The id follows from the idempotency key, so a retry finds the first contest. */
  Uni<StoredContest> create(
      Organiser organiser, NewContest asked, RequestId request, RequestCost cost) {
    UUID id =
        UUID.nameUUIDFromBytes(
            ("contest " + organiser.accountId() + " " + request.key()).getBytes(UTF_8));
    return store
        .find(id)
        .call(
            earlier ->
                earlier.isPresent()
                    ? Uni.createFrom().voidItem()
                    : make(id, organiser, asked, request, cost))
        .chain(() -> store.get(id))
        .invoke(stored -> request.requireSameAs(stored.requestHash()));
  }

  private Uni<Void> make(
      UUID id, Organiser organiser, NewContest asked, RequestId request, RequestCost cost) {
    RulesetRef rules = asked.rules(rulesets);
    return store
        .now()
        .map(now -> asked.plan(organiser, rules, now))
        .call(() -> requireRoom(organiser))
        .chain(plan -> dungeons.createWith(id, plan, rules.pack(), null, request.hash(), cost));
  }

  /**
   * Closed contests are listed last, so one that is listed at the limit shows that it is reached.
   */
  private Uni<?> requireRoom(Organiser organiser) {
    return store
        .list(organiser.accountId(), null, Optional.empty(), 1, MAX_UNCLOSED - 1)
        .invoke(
            last -> {
              if (!organiser.admin() && last.stream().anyMatch(contest -> !contest.closed())) {
                throw ApiError.of(
                    409,
                    "You have "
                        + MAX_UNCLOSED
                        + " contests that have not closed. Close or delete one first.");
              }
            });
  }

  Uni<StoredContest> change(Organiser organiser, String id, ContestChange change) {
    String title = change.title();
    return own(organiser, id)
        .call(contest -> reschedule(contest, change.applyTo(contest, organiser)))
        .call(
            contest ->
                title == null ? Uni.createFrom().voidItem() : store.retitle(contest.id(), title))
        .invoke(contest -> tables.forget(contest.id()))
        .chain(contest -> store.get(contest.id()));
  }

  private Uni<?> reschedule(StoredContest contest, Schedule schedule) {
    if (schedule.equals(contest.plan().schedule())) {
      return Uni.createFrom().voidItem();
    }
    if (contest.isOver()) {
      throw ApiError.of(409, "This contest has closed. Only its title can change.");
    }
    return store
        .reschedule(contest.id(), schedule.requireValid(contest.readAt()))
        .invoke(
            changed -> {
              if (!changed) {
                throw ApiError.of(
                    409,
                    "A contest's opening cannot move once it has opened, nor its close once it has closed.");
              }
            });
  }

  Uni<StoredContest> close(Organiser organiser, String id, RequestCost cost) {
    return own(organiser, id)
        .chain(
            contest -> {
              if (contest.status() == StoredContest.Status.SCHEDULED) {
                throw ApiError.of(409, "This contest has not opened yet. Delete it instead.");
              }
              return closer.closeNow(contest.id(), cost);
            })
        .invoke(closed -> tables.forget(closed.id()));
  }

  Uni<Void> delete(Organiser organiser, String id) {
    return own(organiser, id)
        .map(StoredContest::id)
        .call(store::delete)
        .invoke(tables::forget)
        .replaceWithVoid();
  }
}
