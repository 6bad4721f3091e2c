package dev.undercroft.spectator.study;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A finished game's hit points, depth and key moments. */
public record Timeline(
    int turns,
    @Schema(
            description =
                "At most "
                    + TimelineBuilder.MAX_POINTS
                    + ", from the first turn to the last. Of each stretch, the turn with the fewest hit points.")
        List<Point> points,
    List<Moment> moments) {
  @Schema(name = "TimelinePoint")
  public record Point(int turn, int hp, int maxHp, int floor) {}

  @Schema(name = "TimelineMoment")
  public record Moment(
      int turn,
      @Schema(enumeration = {"floor", "achievement", "danger", "victory", "death", "abandoned"})
          String kind,
      String text) {}

  /** Plays a game from its start through its actions. */
  static Timeline of(Game game, List<Action> actions, Ending ending) {
    TimelineBuilder builder = new TimelineBuilder(actions.size());
    builder.add(game.knowledge());
    for (Action action : actions) {
      game.play(action);
      builder.add(game.knowledge());
    }
    return builder.build(game.knowledge(), ending);
  }
}
