package dev.undercroft.gateway.accounts;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.undercroft.gateway.keys.KeyState;
import dev.undercroft.gateway.quota.Quota;
import dev.undercroft.gateway.quota.QuotaSettings;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A key as its owner and admins see it.
 *
 * @param status the key's state, or its account's where that stops the key
 */
@Schema(name = "Key")
public record KeyView(
    @Schema(description = "The secret, only in the answer that makes it.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable String key,
    UUID keyId,
    UUID accountId,
    UUID agentId,
    String agent,
    @Schema(description = "The secret's last digits.") String hint,
    @Nullable String label,
    @Schema(enumeration = {"pending", "active", "revoked", "rejected", "suspended", "deleted"})
        String status,
    boolean practice,
    @Schema(description = "An admin set `practice`, so the owner cannot clear it.")
        boolean practiceLocked,
    @Nullable String ruleset,
    @Schema(enumeration = {"guided", "plain", "bare"}) @Nullable String track,
    @Schema(description = "The contest that it is tied to.") @Nullable UUID contest,
    @Nullable Integer timeoutSeconds,
    int gamesPerDay,
    int concurrent,
    Instant createdAt) {

  public static KeyView of(Key key, QuotaSettings settings) {
    return withSecret(key, null, settings);
  }

  public static KeyView withSecret(Key key, @Nullable String secret, QuotaSettings settings) {
    Account account = key.agent.account;
    Quota quota = account.quota(settings).with(key.gamesPerDay, key.concurrent);
    return new KeyView(
        secret,
        key.id,
        account.id,
        key.agent.id,
        key.agent.name,
        key.hint,
        key.label,
        key.state == KeyState.ACTIVE ? account.status.word() : key.state.word(),
        key.practice,
        key.practiceLocked,
        key.ruleset,
        key.track,
        key.contestId,
        key.timeoutSeconds,
        quota.gamesPerDay(),
        quota.concurrent(),
        key.createdAt);
  }
}
