package dev.undercroft.gateway.admin;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.undercroft.gateway.accounts.Key;
import dev.undercroft.gateway.accounts.KeyChoices;
import dev.undercroft.gateway.keys.KeyState;
import dev.undercroft.service.bodies.GivenFields;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What an admin may set on a key. An absent field changes nothing, and null restores its default.
 */
public record KeySettings(
    @JsonUnwrapped KeyChoices choices,
    @JsonUnwrapped QuotaChange quota,
    @Schema(minimum = "1", maximum = "" + WEEK_IN_SECONDS) @Nullable Integer timeoutSeconds,
    @Schema(description = "A pending key answers 403.") @Nullable Boolean pending,
    @Schema(hidden = true) GivenFields given) {
  private static final int WEEK_IN_SECONDS = 7 * 24 * 60 * 60;

  void applyTo(Key key) {
    key.practiceLocked = Objects.requireNonNullElse(choices.practice(), key.practiceLocked);
    choices.applyTo(key);
    key.gamesPerDay = quota.gamesPerDayOr(key.gamesPerDay);
    key.concurrent = quota.concurrentOr(key.concurrent);
    key.timeoutSeconds = given.has("timeoutSeconds") ? timeoutSeconds : key.timeoutSeconds;
    if (pending != null) {
      key.state = pending ? KeyState.PENDING : KeyState.ACTIVE;
    }
  }
}
