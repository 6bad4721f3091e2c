package dev.undercroft.sessions;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** The settings {@code UNDERCROFT_GAMES_*}. */
@ConfigMapping(prefix = "undercroft.games")
public interface SessionSettings {
  /** How long a game waits for an action, unless its key says otherwise. */
  @WithDefault("15m")
  Duration timeout();

  /** How many ready dungeons to keep of each ruleset. */
  @WithDefault("16")
  int stock();

  /** How long a create waits for mapgen before it answers 503. */
  @WithDefault("8s")
  Duration dungeonWait();

  /** How long a request that closes a contest waits for the spectator to have its replays. */
  @WithDefault("5s")
  Duration replayWait();

  /** How many games stay in memory. Others are played again from the log when asked for. */
  @WithDefault("12000")
  int inMemory();

  /** The memory for one account's heavy games, and for those of all guests together. */
  @WithDefault("32")
  int megabytesPerAccount();

  /**
   * How long a confirmed game keeps its full log, and so its idempotency keys, before compaction.
   */
  @WithDefault("1h")
  Duration logRetention();
}
