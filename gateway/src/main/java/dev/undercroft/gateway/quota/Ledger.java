package dev.undercroft.gateway.quota;

import static java.util.stream.Collectors.toMap;

import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Each game takes a slot, which is then opened and ended, or refunded. This is SQL and no entity:
 * taking a slot must check and insert under one lock, in one round trip.
 */
@Singleton
public class Ledger {
  /** A slot that has not ended. */
  record Held(UUID gameId, boolean creating) {}

  private final Sql sql;
  private final DailyQuotas daily;

  Ledger(Sql sql, DailyQuotas daily) {
    this.sql = sql;
    this.daily = daily;
  }

  /** Asking again for the same game costs nothing. */
  Uni<Verdict> take(UUID gameId, SlotKind kind, Allowance allowance) {
    Quota account = allowance.ofAccount();
    return sql.first(
            row -> Verdict.valueOf(row.getString(0)),
            "select take_slot($1, $2, $3, $4, $5, $6, $7, $8, $9)",
            gameId,
            allowance.accountId(),
            allowance.agentId(),
            allowance.keyId(),
            daily.of(kind, allowance.ofKey()),
            allowance.ofKey().concurrent(),
            account == null ? null : daily.of(kind, account),
            account == null ? null : account.concurrent(),
            kind.name())
        .map(Optional::orElseThrow);
  }

  Uni<Boolean> has(UUID gameId) {
    return sql.first(row -> true, "select from slots where game_id = $1", gameId)
        .map(Optional::isPresent);
  }

  Uni<Void> open(Collection<UUID> games) {
    return forGames(
        "update slots set state = 'OPEN' where game_id = any($1) and state = 'CREATING'", games);
  }

  /** Frees the slots; the games still count for their day. */
  public Uni<Void> end(Collection<UUID> games) {
    return forGames(
        "update slots set state = 'ENDED' where game_id = any($1) and state <> 'ENDED'", games);
  }

  /** Gives the slot back, unless another request is still creating the same game. */
  Uni<Void> refund(UUID gameId) {
    return sql.run("select refund_slot($1)", gameId);
  }

  /** Refunds those of the games that nobody has tried to create for this long. */
  Uni<Void> refundDead(Collection<UUID> games, Duration silence) {
    if (games.isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    return sql.run(
        """
        delete from slots where game_id = any($1) and state = 'CREATING'
        and tried_at < now() - make_interval(secs => $2)""",
        games.toArray(UUID[]::new),
        (double) silence.toSeconds());
  }

  Uni<List<Held>> held(Holder holder) {
    return sql.list(
        row -> new Held(row.getUUID(0), row.getBoolean(1)),
        "select game_id, state = 'CREATING' from slots where %s = $1 and kind <> 'EXAM' and state <> 'ENDED' order by taken_at"
            .formatted(holder.column()),
        holder.id());
  }

  /** A kind of which none was taken is left out. */
  Uni<Map<SlotKind, Integer>> takenToday(Holder holder) {
    return sql.list(
            row -> Map.entry(SlotKind.valueOf(row.getString(0)), row.getInteger(1)),
            "select kind, count(*) from slots where %s = $1 and taken_at >= start_of_day() group by kind"
                .formatted(holder.column()),
            holder.id())
        .map(counts -> counts.stream().collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  Uni<Void> forgetOldSlots() {
    return sql.run(
        """
        delete from slots
        where taken_at < now() - case state when 'ENDED' then interval '2 days' else interval '90 days' end""");
  }

  private Uni<Void> forGames(String statement, Collection<UUID> games) {
    return games.isEmpty()
        ? Uni.createFrom().voidItem()
        : sql.run(statement, (Object) games.toArray(UUID[]::new));
  }
}
