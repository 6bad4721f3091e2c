package dev.undercroft.service.identity;

import dev.undercroft.service.errors.ApiError;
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
 * @param contest the contest that the key is tied to
 * @param roster whether the key is on that contest's roster
 * @param entrantId who the key is in contests if it stands alone, or null if its account is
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
    boolean guest,
    @Nullable UUID contest,
    boolean roster,
    @Nullable UUID entrantId) {

  /** A caller that is tied to no contest, and enters contests for its account. */
  public Caller(
      UUID accountId,
      UUID agentId,
      String agent,
      boolean human,
      boolean practice,
      @Nullable String ruleset,
      @Nullable Integer timeoutSeconds,
      @Nullable String track,
      boolean guest) {
    this(
        accountId,
        agentId,
        agent,
        human,
        practice,
        ruleset,
        timeoutSeconds,
        track,
        guest,
        null,
        false,
        null);
  }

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

  /** The value of {@link GatewayHeaders#CALLER}. */
  public String toHeader() {
    return HeaderJson.write(this);
  }

  public static Caller fromHeader(@Nullable String header) {
    if (header == null) {
      throw ApiError.of(401, "This route needs a key.");
    }
    return HeaderJson.read(header, Caller.class);
  }
}
