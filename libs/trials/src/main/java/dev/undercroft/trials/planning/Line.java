package dev.undercroft.trials.planning;

import dev.undercroft.engine.Action;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line of play, and the position that it ends in.
 *
 * @param depth how many options it has taken
 */
public record Line<S extends State<S>>(
    @Nullable Line<S> before, @Nullable Option<S> last, S end, int depth, int turns) {

  public static <S extends State<S>> Line<S> from(S start) {
    return new Line<>(null, null, start, 0, 0);
  }

  public Line<S> then(Option<S> option) {
    return new Line<>(this, option, option.next(), depth + 1, turns + option.turns());
  }

  public List<Action> actions() {
    if (before == null || last == null) {
      return new ArrayList<>();
    }
    List<Action> actions = before.actions();
    actions.addAll(last.actions(before.end));
    return actions;
  }
}
