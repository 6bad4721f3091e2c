package dev.undercroft.gateway.admin;

import dev.undercroft.gateway.quota.Quota;
import dev.undercroft.service.bodies.GivenFields;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A new quota for an account or a key. An absent figure stays, and null restores its default. */
public record QuotaChange(
    @Schema(minimum = "0", maximum = "" + Quota.MAX) @Nullable Integer gamesPerDay,
    @Schema(minimum = "0", maximum = "" + Quota.MAX) @Nullable Integer concurrent,
    @Schema(hidden = true) GivenFields given) {
  boolean changesNothing() {
    return !given.has("gamesPerDay") && !given.has("concurrent");
  }

  @Nullable Integer gamesPerDayOr(@Nullable Integer current) {
    return given.has("gamesPerDay") ? gamesPerDay : current;
  }

  @Nullable Integer concurrentOr(@Nullable Integer current) {
    return given.has("concurrent") ? concurrent : current;
  }
}
