package dev.undercroft.gateway.keys;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** A key's own state. */
public enum KeyState {
  PENDING,
  ACTIVE,
  REVOKED;

  @JsonValue
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
