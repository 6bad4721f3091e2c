package dev.undercroft.gateway.quota;

import static java.util.stream.Collectors.joining;

import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.gateway.proxy.Upstreams;
import dev.undercroft.gateway.quota.Ledger.Held;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;

/** Asks sessions what is really open, so that a lost message never keeps a slot. */
@Singleton
class OpenGames {
  private static final int IDS_PER_CALL = 100;
  private static final Duration TIMEOUT = Duration.ofSeconds(5);

  private record Listed(List<UUID> open) {}

  private final Ledger ledger;
  private final Upstreams upstreams;

  OpenGames(Ledger ledger, Upstreams upstreams) {
    this.ledger = ledger;
    this.upstreams = upstreams;
  }

  /**
   * Brings the holder's slots in line with sessions. If sessions is down, they stay as they are.
   */
  Uni<Void> reconcile(Holder holder) {
    return ledger
        .held(holder)
        .chain(
            held ->
                among(held.stream().map(Held::gameId).toList()).chain(open -> correct(held, open)))
        .onFailure()
        .recoverWithNull();
  }

  Uni<Set<UUID>> among(List<UUID> games) {
    return Multi.createFrom()
        .iterable(games)
        .group()
        .intoLists()
        .of(IDS_PER_CALL)
        .onItem()
        .transformToUniAndConcatenate(this::ask)
        .collect()
        .<Set<UUID>>in(HashSet::new, Set::addAll);
  }

  /** A game that is still being created is not open yet, so its slot goes only with age. */
  private Uni<Void> correct(List<Held> held, Set<UUID> open) {
    List<UUID> ended = ids(held, slot -> !slot.creating() && !open.contains(slot.gameId()));
    List<UUID> created = ids(held, slot -> slot.creating() && open.contains(slot.gameId()));
    List<UUID> absent = ids(held, slot -> slot.creating() && !open.contains(slot.gameId()));
    return ledger
        .end(ended)
        .chain(() -> ledger.open(created))
        .chain(() -> ledger.refundDead(absent, upstreams.longestCall()));
  }

  private Uni<List<UUID>> ask(List<UUID> games) {
    String ids = games.stream().map(UUID::toString).collect(joining(","));
    return upstreams
        .ask(Call.get(Service.SESSIONS, "/internal/open-games?ids=" + ids).onceWithin(TIMEOUT))
        .map(answer -> answer.as(Listed.class).open());
  }

  private static List<UUID> ids(List<Held> held, Predicate<Held> test) {
    return held.stream().filter(test).map(Held::gameId).toList();
  }
}
