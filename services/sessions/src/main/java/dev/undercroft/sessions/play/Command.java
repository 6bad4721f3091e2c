package dev.undercroft.sessions.play;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Ending;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.wire.AgentText;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a request does to a running game. It may be run more than once, on equal games: after a lost
 * race, and to give a retry its first answer. So it must depend on nothing but the game.
 *
 * @param <T> the answer
 */
@FunctionalInterface
public interface Command<T> {
  /**
   * Changes the game. To refuse, it throws an {@code ApiError}; any turns that it played are lost.
   */
  Effect<T> applyTo(LiveGame live);

  /** Whether it may take milliseconds, and so must stay off the event loop. */
  default boolean isSlow() {
    return false;
  }

  /** The actions that the request spells out, so that it can be refused before they are played. */
  default List<Action> listed() {
    return List.of();
  }

  static <T> Command<T> end(Ending ending, Function<LiveGame, T> answer) {
    return live -> {
      live.game().end(ending);
      return Effect.of(List.of(), null, answer);
    };
  }

  /**
   * What a command did.
   *
   * @param call the record of an input; null for any other request
   * @param macro whether a macro chose the actions
   * @param answer views the game as of the effect's record
   */
  record Effect<T>(
      List<Action> actions,
      @Nullable String reasoning,
      @Nullable Call call,
      boolean macro,
      Function<LiveGame, T> answer) {

    private static final int KEPT_OF_CUT_TEXT = 100;

    /** The effect of a request that is no input. */
    public static <T> Effect<T> of(
        List<Action> actions, @Nullable String reasoning, Function<LiveGame, T> answer) {
      return new Effect<>(actions, reasoning, null, false, answer);
    }

    /** The same with only the start of its texts, marked with the budget that has no room. */
    Effect<T> withTextCut(String budget) {
      String kept = reasoning;
      if (reasoning != null && startOf(reasoning).length() < reasoning.length()) {
        kept = startOf(reasoning) + " [cut: the " + budget + " budget is spent]";
      }
      Call cut = call == null ? null : call.cutTo(startOf(call.text()));
      return new Effect<>(actions, kept, cut, macro, answer);
    }

    private static String startOf(String text) {
      return AgentText.storable(text, KEPT_OF_CUT_TEXT);
    }
  }
}
