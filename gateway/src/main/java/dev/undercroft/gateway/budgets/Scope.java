package dev.undercroft.gateway.budgets;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The kinds of owner that have budgets. */
public enum Scope {
  KEY("This key's", 1000),
  ACCOUNT("This account's", 1000),
  /** The guests and visitors at one address. Other keys never spend its budgets. */
  ADDRESS("This address's", 200),
  /** All guests and visitors together. */
  GUESTS("The guests' shared", 2000);

  /** How a refusal begins. */
  final String whose;

  /** How many of an owner's requests may wait for a slot. */
  final int maxWaiting;

  Scope(String whose, int maxWaiting) {
    this.whose = whose;
    this.maxWaiting = maxWaiting;
  }

  @JsonValue
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
