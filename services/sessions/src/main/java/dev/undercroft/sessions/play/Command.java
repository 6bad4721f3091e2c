package dev.undercroft.sessions.play;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Ending;
import dev.undercroft.views.input.Call;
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
  /** Changes the game. To refuse, it throws an {@code ApiError} before it changes anything. */
  Effect<T> applyTo(LiveGame live);

  /** Whether it may take milliseconds, and so must stay off the event loop. */
  default boolean isSlow() {
    return false;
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
   * @param answer called once the effect is in the log
   */
  record Effect<T>(
      List<Action> actions,
      @Nullable String reasoning,
      @Nullable Call call,
      boolean macro,
      Function<LiveGame, T> answer) {

    /** The effect of a request that is no input. */
    public static <T> Effect<T> of(
        List<Action> actions, @Nullable String reasoning, Function<LiveGame, T> answer) {
      return new Effect<>(actions, reasoning, null, false, answer);
    }
  }
}
