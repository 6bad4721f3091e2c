package dev.undercroft.gateway.signin;

import dev.undercroft.gateway.accounts.Account;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A role of the realm that admins grant. The account records a removal, which a token outlives. */
public enum Role {
  ADMIN,
  ORGANISER;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Nullable Instant removedAt(Account account) {
    return this == ADMIN ? account.demotedAt : account.organiserDemotedAt;
  }

  public void record(Account account, boolean granted) {
    Instant removedAt = granted ? null : Instant.now();
    switch (this) {
      case ADMIN -> account.demotedAt = removedAt;
      case ORGANISER -> account.organiserDemotedAt = removedAt;
    }
  }
}
