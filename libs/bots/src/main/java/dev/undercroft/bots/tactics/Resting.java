package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Foe;
import dev.undercroft.bots.memory.Lore;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.engine.kinds.Stage;
import dev.undercroft.engine.kinds.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Waits to heal, as far as the food and the turn cap allow. */
public final class Resting implements Tactic {
  private static final int RESERVE = 450;
  private static final int PLENTY = 1_000;

  private boolean resting;

  @Override
  public Tactic copy() {
    Resting copy = new Resting();
    copy.resting = resting;
    return copy;
  }

  @Override
  public @Nullable Decision decide(Mind mind) {
    // A monster close by is better struck before it wakes.
    List<Foe> foes = mind.foes();
    if (!mind.threats().isEmpty()
        || (!foes.isEmpty() && foes.get(0).tile().distance(mind.here()) == 1)) {
      return null;
    }
    if ((mind.is(Status.CONFUSED) || mind.is(Status.SLOWED))
        && mind.lore().rules().has(Stage.STATUSES_TICK)) {
      return Moves.waitHere("Waiting until I am myself again.");
    }
    int spare = mind.provisions();
    int begin = spare > PLENTY ? 70 : 50;
    resting =
        mind.lore().ruleset().woundsHeal()
            && spare > RESERVE
            && mind.healthPercent() < (resting ? begin + 25 : begin);
    if (resting) {
      return Moves.waitHere("Resting.");
    }
    return mind.healthPercent() > 33
        ? null
        : Moves.use(mind.pack().find(kind -> Lore.healing(kind) > 0), "No time to rest.");
  }
}
