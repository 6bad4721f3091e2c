package dev.undercroft.bots;

import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Revisions;
import java.util.Locale;

/** The three players that every ruleset is measured against. */
public enum ReferenceBot {
  RANDOM,
  GREEDY,
  EXPLORER;

  /** The name that commands and the leaderboard use. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The model id that the bot gives a server. */
  public String modelId() {
    return "undercroft/" + word();
  }

  /**
   * A player for one game, in the revision that the ruleset names. The same seed and observations
   * always give the same decisions.
   *
   * @param ruleset read only for its public tables, which the player's guide prints
   * @param seed seeds the bot's own dice, and tells it nothing of the dungeon
   */
  public Bot create(Ruleset ruleset, String seed) {
    int revision = ruleset.revisions().bots();
    return switch (revision) {
      case 1 -> firstRevision(ruleset, seed);
      default -> throw Revisions.lacking("bots", revision);
    };
  }

  private Bot firstRevision(Ruleset ruleset, String seed) {
    return switch (this) {
      case RANDOM -> new RandomBot(seed);
      case GREEDY -> TacticalBot.greedy(ruleset);
      case EXPLORER -> TacticalBot.explorer(ruleset);
    };
  }
}
