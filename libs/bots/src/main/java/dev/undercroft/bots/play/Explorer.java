package dev.undercroft.bots.play;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.TacticalBot;
import dev.undercroft.bots.tactics.Puzzling;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.views.wire.Observer;

/**
 * The reference bot {@code explorer}, in its first revision, for playing on from the middle of a
 * game. It can follow a game that someone else plays, and be copied with all that it remembers. One
 * thread at a time may use it, but many may copy it while it is idle.
 */
public final class Explorer {
  private final TacticalBot bot;

  /** One that has seen nothing yet. */
  public Explorer(Ruleset ruleset) {
    this(TacticalBot.explorer(ruleset));
  }

  private Explorer(TacticalBot bot) {
    this.bot = bot;
  }

  /**
   * One that starts from the map that the player remembers of this floor. Unlike one that has
   * {@linkplain #watch watched}, it knows of no monster out of sight.
   */
  public static Explorer takingOver(Knowledge knowledge) {
    Explorer explorer = new Explorer(knowledge.ruleset());
    explorer.bot.recall(new Observer(knowledge));
    return explorer;
  }

  /** Takes in a turn without deciding anything. Show it every turn; a repeat changes nothing. */
  public void watch(Knowledge knowledge) {
    bot.watch(new Observer(knowledge));
  }

  /** An independent player, which decides from now on as this one would. */
  public Explorer copy() {
    return new Explorer(bot.copy(tactic -> true));
  }

  /**
   * A copy that leaves boulder vaults alone. Solving one can cost as much as thousands of turns.
   */
  public Explorer withoutPuzzles() {
    return new Explorer(bot.copy(tactic -> !(tactic instanceof Puzzling)));
  }

  public Decision decide(Knowledge knowledge) {
    return bot.decide(new Observer(knowledge));
  }
}
