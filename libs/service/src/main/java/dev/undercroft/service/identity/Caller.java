package dev.undercroft.service.identity;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.service.errors.ApiError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Whose key a request carried, and that key's settings.
 *
 * @param human whether this is a signed-in person playing in the browser
 * @param practice whether none of this key's games are ranked
 * @param ruleset the key's default ruleset, or null for the arena's
 * @param timeoutSeconds how long this key's games wait for an action, or null for the arena's
 * @param track the word for the key's default track, or null for the arena's
 * @param guest whether the key is a guest's, which belongs to no person
 */
public record Caller(
    UUID accountId,
    UUID agentId,
    String agent,
    boolean human,
    boolean practice,
    @Nullable String ruleset,
    @Nullable Integer timeoutSeconds,
    @Nullable String track,
    boolean guest) {

  private static final ObjectMapper JSON =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  /** A caller that is no guest and has no default track. */
  public Caller(
      UUID accountId,
      UUID agentId,
      String agent,
      boolean human,
      boolean practice,
      @Nullable String ruleset,
      @Nullable Integer timeoutSeconds) {
    this(accountId, agentId, agent, human, practice, ruleset, timeoutSeconds, null);
  }

  /** A caller that is no guest. */
  public Caller(
      UUID accountId,
      UUID agentId,
      String agent,
      boolean human,
      boolean practice,
      @Nullable String ruleset,
      @Nullable Integer timeoutSeconds,
      @Nullable String track) {
    this(accountId, agentId, agent, human, practice, ruleset, timeoutSeconds, track, false);
  }

  /** The value of {@link GatewayHeaders#CALLER}. Base64 keeps any name from breaking a header. */
  public String toHeader() {
    try {
      return Base64.getUrlEncoder().encodeToString(JSON.writeValueAsBytes(this));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Caller fromHeader(@Nullable String header) {
    if (header == null) {
      throw ApiError.of(401, "This route needs a key.");
    }
    try {
      return JSON.readValue(Base64.getUrlDecoder().decode(header), Caller.class);
    } catch (IOException | IllegalArgumentException e) {
      throw ApiError.of(401, "The caller's identity is unreadable.");
    }
  }
}
