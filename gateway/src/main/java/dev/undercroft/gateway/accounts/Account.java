package dev.undercroft.gateway.accounts;

import dev.undercroft.gateway.keys.AccountKind;
import dev.undercroft.gateway.keys.AccountStatus;
import dev.undercroft.gateway.quota.Quota;
import dev.undercroft.gateway.quota.QuotaSettings;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/**
 * A person, a guest, a team or the operator. A person's name, address and roles stay in Keycloak.
 */
@Entity
@Table(name = "accounts")
@DynamicUpdate
@SuppressWarnings("NullAway.Init")
public class Account extends PanacheEntityBase {
  public static final UUID OPERATOR = UUID.fromString("00000000-0000-4000-8000-000000000001");

  @Id public UUID id;

  @Enumerated(EnumType.STRING)
  public AccountKind kind;

  @Enumerated(EnumType.STRING)
  public AccountStatus status;

  /** What they said on joining the waitlist. */
  public @Nullable String building;

  /** Their request for a higher quota, until an admin answers it. */
  public @Nullable String quotaRequest;

  /** When their last request was declined, until they ask again or get a new quota. */
  public @Nullable Instant quotaDeclinedAt;

  public @Nullable Integer gamesPerDay;
  public @Nullable Integer concurrent;

  /** The admin role is ignored in tokens issued up to this time. */
  public @Nullable Instant demotedAt;

  /** The same for the organiser role. */
  public @Nullable Instant organiserDemotedAt;

  /** When the mail about their approval is next to be tried. */
  public @Nullable Instant mailAt;

  /** When a deleted account's Keycloak user and open games are next to be cleaned up. */
  public @Nullable Instant cleanUpAt;

  public Instant createdAt;

  public static Account of(UUID id, AccountKind kind, AccountStatus status) {
    var account = new Account();
    account.id = id;
    account.kind = kind;
    account.status = status;
    account.createdAt = Instant.now();
    return account;
  }

  /** A person's account, locked until the transaction ends. Fails with a 404 if there is none. */
  public static Uni<Account> locked(UUID id) {
    return Account.<Account>findById(id, LockModeType.PESSIMISTIC_WRITE)
        .map(
            account ->
                account != null
                        && account.kind == AccountKind.PERSON
                        && account.status != AccountStatus.DELETED
                    ? account
                    : null)
        .onItem()
        .ifNull()
        .failWith(() -> Ids.noSuch("account"));
  }

  /** A rejected or suspended person may still read, revoke, export and delete, but add nothing. */
  public void requireNotBarred() {
    if (status != AccountStatus.ACTIVE && status != AccountStatus.PENDING) {
      throw ApiError.of(403, "This account has been " + status.word() + ".");
    }
  }

  public Quota quota(QuotaSettings settings) {
    return settings.of(kind == AccountKind.GUEST).with(gamesPerDay, concurrent);
  }
}
