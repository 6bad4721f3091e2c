package dev.undercroft.trials.planning;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One choice in a plan: a walk, a step that changes something, and then waits for the turns left.
 *
 * @param from the tile where the walk ends
 * @param step null to wait instead
 */
public record Option<S extends State<S>>(long from, @Nullable Direction step, int turns, S next) {
  /** Less is better, to a player who looks no further. */
  public int looks() {
    return turns + next.estimate();
  }

  public List<Action> actions(S before) {
    List<Action> actions = new ArrayList<>(Tiles.walk(before.player(), from, before.open()));
    if (step != null) {
      actions.add(new Action.Move(step));
    }
    while (actions.size() < turns) {
      actions.add(Action.WAIT);
    }
    return actions;
  }
}
