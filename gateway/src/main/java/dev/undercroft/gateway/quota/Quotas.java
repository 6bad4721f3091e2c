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

  Quotas(Ledger ledger, OpenGames openGames) {
    this.ledger = ledger;
    this.openGames = openGames;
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
        .unis(ledger.gamesToday(holder), ledger.held(holder))
        .with(
            (today, held) ->
                new QuotaUsage(
                    quota.gamesPerDay(),
                    today,
                    quota.concurrent(),
                    held.stream().map(Held::gameId).toList(),
                    midnight));
  }

  private Uni<QuotaUsage> checked(Holder holder, Quota quota) {
    return openGames.reconcile(holder).chain(() -> asRecorded(holder, quota));
  }
}
