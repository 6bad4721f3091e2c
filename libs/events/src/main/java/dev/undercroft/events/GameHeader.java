package dev.undercroft.events;

import dev.undercroft.engine.RulesetRef;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is settled about a game when it starts.
 *
 * @param agent the agent's name at that time; {@link AgentRenamed} overrides it
 * @param human whether a signed-in person plays it in the browser
 * @param ranked false for practice: a chosen seed, a level, a fork or a practice key
 * @param seedHash the SHA-256 of the seed, which stays secret until the game ends
 */
public record GameHeader(
    UUID gameId,
    UUID accountId,
    UUID agentId,
    String agent,
    boolean human,
    @Nullable String modelId,
    RulesetRef ruleset,
    boolean ranked,
    String seedHash,
    @Nullable ForkPoint forkedFrom,
    Instant startedAt) {

  /** The game and turn that a fork began from. The turns up to there are its first record. */
  public record ForkPoint(UUID gameId, int turn) {}
}
