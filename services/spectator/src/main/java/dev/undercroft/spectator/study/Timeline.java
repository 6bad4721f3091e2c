package dev.undercroft.spectator.study;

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
}
