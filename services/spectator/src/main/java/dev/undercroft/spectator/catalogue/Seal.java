package dev.undercroft.spectator.catalogue;

import dev.undercroft.service.errors.ApiError;
import java.util.UUID;

/** A contest's game is sealed until its ending arrives, which sessions sends only at the close. */
public final class Seal {
  /** HQL about a game {@code g}. */
  static final String NOT_SEALED = "(g.contestId is null or g.finishedAt is not null)";

  private static final int STATUS = 403;

  private Seal() {}

  static ApiError refusal(UUID contestId) {
    return ApiError.of(STATUS, "This game is sealed until its contest closes.")
        .with("reason", "SEALED")
        .with("contestId", contestId);
  }

  /** Whether a look-up failed because its game is sealed. */
  public static boolean caused(Throwable failure) {
    return failure instanceof ApiError error && error.status() == STATUS;
  }
}
