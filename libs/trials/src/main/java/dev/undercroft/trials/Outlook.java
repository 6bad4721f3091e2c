package dev.undercroft.trials;

import dev.undercroft.engine.Action;
import java.util.List;

/**
 * What a bounded search makes of a puzzle that is under way.
 *
 * @param win moves that win from here; empty if none were found
 * @param lost whether it has shown that no moves win
 */
public record Outlook(List<Action> win, boolean lost) {
  public static final Outlook LOST = new Outlook(List.of(), true);
  public static final Outlook UNKNOWN = new Outlook(List.of(), false);

  public Outlook {
    win = List.copyOf(win);
  }

  /**
   * Of a search that has ended.
   *
   * @param exhaustive whether it could have missed no win
   */
  public static Outlook of(List<Action> win, boolean exhaustive) {
    return new Outlook(win, exhaustive && win.isEmpty());
  }

  public boolean winnable() {
    return !win.isEmpty();
  }
}
