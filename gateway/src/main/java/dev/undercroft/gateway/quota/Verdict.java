package dev.undercroft.gateway.quota;

/** The ledger's answer to a new game: a slot, or the quota that is used up. */
enum Verdict {
  TAKEN,
  /** The id has a slot of another kind, so its idempotency key was used for another request. */
  OF_ANOTHER_KIND,
  KEY_PER_DAY,
  ACCOUNT_PER_DAY,
  KEY_AT_ONCE,
  ACCOUNT_AT_ONCE;

  boolean isOfAccount() {
    return this == ACCOUNT_PER_DAY || this == ACCOUNT_AT_ONCE;
  }

  boolean isDaily() {
    return this == KEY_PER_DAY || this == ACCOUNT_PER_DAY;
  }
}
