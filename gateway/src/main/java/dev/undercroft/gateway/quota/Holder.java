package dev.undercroft.gateway.quota;

import java.util.UUID;

/** A key or an account, as the ledger's column that names it. */
record Holder(String column, UUID id) {
  static Holder key(UUID id) {
    return new Holder("key_id", id);
  }

  static Holder account(UUID id) {
    return new Holder("account_id", id);
  }
}
