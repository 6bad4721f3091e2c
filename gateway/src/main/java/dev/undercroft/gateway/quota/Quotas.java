package dev.undercroft.gateway.quota;

import dev.undercroft.gateway.quota.Ledger.Held;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;

/** Tells how much of a quota is used. */
@Singleton
public class Quotas {
  private final Ledger ledger;
  private final OpenGames openGames;
  private final DailyQuotas daily;

  Quotas(Ledger ledger, OpenGames openGames, DailyQuotas daily) {
    this.ledger = ledger;
    this.openGames = openGames;
    this.daily = daily;
  }

  public Uni<QuotaUsage> ofKey(UUID keyId, Quota quota) {
    return checked(Holder.key(keyId), quota);
  }

  public Uni<QuotaUsage> ofAccount(UUID accountId, Quota quota) {
    return checked(Holder.account(accountId), quota);
  }

  Uni<QuotaUsage> asRecorded(Holder holder, Quota quota) {
    Instant midnight = Instant.now().truncatedTo(ChronoUnit.DAYS).plus(1, ChronoUnit.DAYS);
    return Uni.combine()
        .all()
        .unis(ledger.takenToday(holder), ledger.held(holder))
        .with(
            (today, held) ->
                new QuotaUsage(
                    quota.gamesPerDay(),
                    today.getOrDefault(SlotKind.GAME, 0),
                    quota.concurrent(),
                    held.stream().map(Held::gameId).toList(),
                    midnight,
                    daily.of(SlotKind.TRIAL, quota),
                    today.getOrDefault(SlotKind.TRIAL, 0),
                    daily.of(SlotKind.EXAM, quota),
                    today.getOrDefault(SlotKind.EXAM, 0),
                    daily.of(SlotKind.REPLACEMENT, quota),
                    today.getOrDefault(SlotKind.REPLACEMENT, 0)));
  }

  private Uni<QuotaUsage> checked(Holder holder, Quota quota) {
    return openGames.reconcile(holder).chain(() -> asRecorded(holder, quota));
  }
}
