package dev.undercroft.service.identity;

import dev.undercroft.service.errors.ApiError;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A signed-in person who may run contests.
 *
 * @param accountId the same as in the {@link Caller} of that person's keys
 * @param admin whether they may manage everybody's contests
 */
public record Organiser(UUID accountId, boolean admin) {
  /** The value of {@link GatewayHeaders#ORGANISER}. */
  public String toHeader() {
    return HeaderJson.write(this);
  }

  public static Organiser fromHeader(@Nullable String header) {
    if (header == null) {
      throw ApiError.of(401, "This route needs an organiser.");
    }
    return HeaderJson.read(header, Organiser.class);
  }
}
