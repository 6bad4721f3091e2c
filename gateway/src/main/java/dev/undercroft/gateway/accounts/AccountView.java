package dev.undercroft.gateway.accounts;

import dev.undercroft.gateway.keys.AccountStatus;
import dev.undercroft.gateway.quota.Quota;
import dev.undercroft.gateway.quota.QuotaSettings;
import dev.undercroft.gateway.signin.KeycloakUsers.Profile;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An account as its owner and admins see it. */
@Schema(name = "Account")
public record AccountView(
    UUID accountId,
    @Schema(description = "Null while Keycloak cannot be asked.") @Nullable String username,
    @Nullable String email,
    boolean admin,
    @Schema(description = "An admin may organise contests without this role.") boolean organiser,
    AccountStatus status,
    @Nullable String building,
    @Nullable String quotaRequest,
    @Schema(description = "Set if the last request for a higher quota was declined.")
        @Nullable Instant quotaDeclinedAt,
    int gamesPerDay,
    int concurrent,
    Instant createdAt) {
  public static AccountView of(Account account, @Nullable Profile person, QuotaSettings settings) {
    Quota quota = account.quota(settings);
    return new AccountView(
        account.id,
        person == null ? null : person.username(),
        person == null ? null : person.email(),
        person != null && person.admin(),
        person != null && person.organiser(),
        account.status,
        account.building,
        account.quotaRequest,
        account.quotaDeclinedAt,
        quota.gamesPerDay(),
        quota.concurrent(),
        account.createdAt);
  }
}
