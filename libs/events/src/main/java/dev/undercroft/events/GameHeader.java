package dev.undercroft.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Track;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What is settled about a game when it starts.
 *
 * @param agent the agent's name at that time; {@link AgentRenamed} overrides it
 * @param human whether a signed-in person plays it in the browser
 * @param ranked false for practice: a chosen seed, a level, a fork or a practice key
 * @param seedHash the SHA-256 of the seed, which stays secret until the game ends
 * @param track guided in a record from before there were tracks
 * @param guest whether a guest plays it; false in a record from before that was kept
 * @param trial null unless the game is a trial
 * @param contest null unless the game is a contest's, which is never ranked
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
    Instant startedAt,
    Track track,
    @JsonSetter(nulls = Nulls.AS_EMPTY) boolean guest,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable TrialTag trial,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ContestTag contest) {

  public GameHeader {
    track = Objects.requireNonNullElse(track, Track.GUIDED);
  }

  /** A game that is no contest's. */
  public GameHeader(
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
      Instant startedAt,
      Track track,
      boolean guest,
      @Nullable TrialTag trial) {
    this(
        gameId,
        accountId,
        agentId,
        agent,
        human,
        modelId,
        ruleset,
        ranked,
        seedHash,
        forkedFrom,
        startedAt,
        track,
        guest,
        trial,
        null);
  }

  /** A game that is not a trial. */
  public GameHeader(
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
      Instant startedAt,
      Track track,
      boolean guest) {
    this(
        gameId,
        accountId,
        agentId,
        agent,
        human,
        modelId,
        ruleset,
        ranked,
        seedHash,
        forkedFrom,
        startedAt,
        track,
        guest,
        null);
  }

  /** A game that is no guest's. */
  public GameHeader(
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
      Instant startedAt,
      Track track) {
    this(
        gameId,
        accountId,
        agentId,
        agent,
        human,
        modelId,
        ruleset,
        ranked,
        seedHash,
        forkedFrom,
        startedAt,
        track,
        false);
  }

  /** The same on the guided track. */
  public GameHeader(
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
    this(
        gameId,
        accountId,
        agentId,
        agent,
        human,
        modelId,
        ruleset,
        ranked,
        seedHash,
        forkedFrom,
        startedAt,
        Track.GUIDED);
  }

  /** The game and turn that a fork began from. The turns up to there are its first record. */
  public record ForkPoint(UUID gameId, int turn) {}
}
