package dev.undercroft.gateway.quota;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Whom a game is charged to, and within which quotas.
 *
 * @param ofAccount null for the operator's keys and a roster's, which share no quota
 */
public record Allowance(
    UUID accountId, UUID agentId, UUID keyId, Quota ofKey, @Nullable Quota ofAccount) {
  /** The widest set of slots that can stand in the way of a new game. */
  Holder widest() {
    return ofAccount == null ? Holder.key(keyId) : Holder.account(accountId);
  }
}
