package dev.undercroft.views.input;

import dev.undercroft.engine.Action;
import dev.undercroft.views.affordances.Affordance;
import dev.undercroft.views.affordances.Affordances;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an input comes to: actions, or the macro of an affordance.
 *
 * @param planned whether the actions are a list in a model's reply, not the {@code actions} input
 */
record Choice(List<Action> actions, @Nullable Affordance macro, boolean planned) {
  Choice(List<Action> actions, @Nullable Affordance macro) {
    this(actions, macro, false);
  }

  static Choice plan(List<Action> actions) {
    return new Choice(List.copyOf(actions), null, true);
  }

  static Choice of(Action action) {
    return new Choice(List.of(action), null);
  }

  static Choice of(Affordance affordance) {
    Action action = affordance.action();
    return action == null ? new Choice(List.of(), affordance) : of(action);
  }

  /** A choice of this turn, or any legal action. */
  static Choice byId(String id, Affordances affordances) throws Unreadable {
    return of(affordances.findLegal(id).orElseThrow(() -> new Unreadable(affordances.whyNot(id))));
  }

  boolean sameAs(Choice other) {
    return actions.equals(other.actions) && macroId().equals(other.macroId());
  }

  private String macroId() {
    return macro == null ? "" : macro.id();
  }
}
