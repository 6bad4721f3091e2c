package dev.undercroft.review;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenMonster;
import java.util.List;

/**
 * What advice must show. The more it may rest on a guess about the unseen, the more is asked: a
 * choice that is better on average is still no help in a dungeon where the guess is wrong.
 */
enum Standard {
  /** The strong player's own choice, in place of another, with a monster at arm's length. */
  CLOSE_FIGHT(0.1, 50),
  HUNTED(0.15, 80),
  /** No monster in view is after the player. */
  QUIET(0.15, 94),
  /** The strong player would have played the same move. */
  AGAINST_THE_STRONG(0.4, 94);

  /** The least loss that is worth telling. */
  final double loss;

  /** The share of the drawn dungeons in which the advice must be ahead, to be sure. */
  final int helpsPercent;

  Standard(double loss, int helpsPercent) {
    this.loss = loss;
    this.helpsPercent = helpsPercent;
  }

  static Standard of(Knowledge known, Action played, Action better, Action strong) {
    if (played.equals(strong)) {
      return AGAINST_THE_STRONG;
    }
    PlayerState player = known.player();
    List<SeenMonster> hunters =
        known.monsters().stream().filter(it -> it.awareness() == Awareness.HUNTING).toList();
    boolean close =
        known.threatened(player.x(), player.y())
            || hunters.stream()
                .anyMatch(
                    it -> Math.abs(it.x() - player.x()) <= 1 && Math.abs(it.y() - player.y()) <= 1);
    if (close && better.equals(strong)) {
      return CLOSE_FIGHT;
    }
    return hunters.isEmpty() ? QUIET : HUNTED;
  }
}
