package dev.undercroft.trials;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.SeenItem;
import java.util.List;

/** Chance, in any family: one random action a call. */
public record RandomPlayer(Dice dice) implements Strategy {
  @Override
  public List<Action> plan(Knowledge known) {
    return List.of(action(known));
  }

  /** Half are steps, so that it gets about; the rest are the other things that a trial can need. */
  private Action action(Knowledge known) {
    List<SeenItem> pack = known.pack();
    return switch (dice.below(8)) {
      case 0 -> Action.WAIT;
      case 1 -> Action.PICKUP;
      case 2 -> new Action.Attack(dice.pick(Direction.STRAIGHT));
      case 3 -> pack.isEmpty() ? Action.PICKUP : new Action.Use(dice.pick(pack).name());
      default -> new Action.Move(dice.pick(Direction.STRAIGHT));
    };
  }
}
