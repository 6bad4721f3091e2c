package dev.undercroft.spectator.study;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import java.util.List;

/** The API's {@code Timeline}: a finished game's hit points, depth and key moments. */
public record Timeline(int turns, List<Point> points, List<Moment> moments) {
  public record Point(int turn, int hp, int maxHp, int floor) {}

  public record Moment(int turn, String kind, String text) {}

  /** Plays a game from its start through its actions. */
  static Timeline of(Game game, List<Action> actions, Ending ending) {
    Chronicler chronicler = new Chronicler(actions.size());
    chronicler.note(game.knowledge());
    for (Action action : actions) {
      game.play(action);
      chronicler.note(game.knowledge());
    }
    return chronicler.close(game.knowledge(), ending);
  }
}
