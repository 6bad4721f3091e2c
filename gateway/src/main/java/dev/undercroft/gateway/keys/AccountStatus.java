package dev.undercroft.gateway.keys;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Where an account stands. Only the keys of an active one play. */
public enum AccountStatus {
  PENDING,
  ACTIVE,
  REJECTED,
  SUSPENDED,
  DELETED;

  @JsonValue
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
