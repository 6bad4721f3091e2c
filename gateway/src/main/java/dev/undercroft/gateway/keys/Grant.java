package dev.undercroft.gateway.keys;

import dev.undercroft.gateway.budgets.Payer;
import dev.undercroft.gateway.quota.Allowance;
import dev.undercroft.gateway.quota.Quota;
import dev.undercroft.gateway.quota.QuotaSettings;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.Caller;
import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What one key allows: whether it may play, as whom, and within which quotas.
 *
 * @param tied whether the key is tied to a contest
 * @param callerHeader the {@link Caller}, encoded once
 */
public record Grant(
    KeyState state,
    AccountStatus status,
    boolean guest,
    boolean tied,
    @Nullable Instant expiresAt,
    Allowance allowance,
    Payer payer,
    String callerHeader) {

  /** Reads a row of {@code key_details}. */
  public static Grant of(Row row, QuotaSettings settings) {
    AccountKind kind = AccountKind.valueOf(row.getString("kind"));
    UUID accountId = row.getUUID("account_id");
    UUID agentId = row.getUUID("agent_id");
    UUID keyId = row.getUUID("id");
    Quota ofAccount =
        settings
            .of(kind == AccountKind.GUEST)
            .with(row.getInteger("account_games_per_day"), row.getInteger("account_concurrent"));
    Quota ofKey = ofAccount.with(row.getInteger("games_per_day"), row.getInteger("concurrent"));
    UUID contestId = row.getUUID("contest_id");
    boolean standsAlone = kind == AccountKind.OPERATOR || kind == AccountKind.TEAM;
    var caller =
        new Caller(
            accountId,
            agentId,
            PublicNames.of(agentId, row.getString("agent"), row.getBoolean("hidden")),
            row.getBoolean("human"),
            row.getBoolean("practice"),
            row.getString("ruleset"),
            row.getInteger("timeout_seconds"),
            row.getString("track"),
            kind == AccountKind.GUEST,
            contestId,
            kind == AccountKind.TEAM,
            standsAlone ? keyId : null);
    OffsetDateTime expiresAt = row.getOffsetDateTime("expires_at");
    return new Grant(
        KeyState.valueOf(row.getString("state")),
        AccountStatus.valueOf(row.getString("status")),
        kind == AccountKind.GUEST,
        contestId != null,
        expiresAt == null ? null : expiresAt.toInstant(),
        new Allowance(
            accountId, agentId, keyId, ofKey, standsAlone ? null : ofAccount.atLeast(ofKey)),
        standsAlone ? Payer.loneKey(keyId) : Payer.key(keyId, accountId),
        caller.toHeader());
  }

  /** Anyone can get a new guest's key, so a guest spends the budgets of its address. */
  Grant usedFrom(String address) {
    return guest
        ? new Grant(
            state, status, true, tied, expiresAt, allowance, Payer.guest(address), callerHeader)
        : this;
  }

  /** Why the key may not play, as the answer to give, or null if it may. */
  public @Nullable ApiError refusal() {
    if (state == KeyState.REVOKED) {
      return unauthorized("This key has been revoked.");
    }
    if (expiresAt != null && expiresAt.isBefore(Instant.now())) {
      return unauthorized("This key has expired.");
    }
    if (state == KeyState.PENDING || status == AccountStatus.PENDING) {
      return ApiError.of(403, "This key is not yet approved. It works once an admin approves it.");
    }
    return status == AccountStatus.ACTIVE
        ? null
        : ApiError.of(403, "This key's account has been " + status.word() + ".");
  }

  public static ApiError unauthorized(String message) {
    return ApiError.of(401, message).header("WWW-Authenticate", "Bearer");
  }
}
