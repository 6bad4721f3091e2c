package dev.undercroft.spectator.study;

import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.spectator.playback.Danger;
import dev.undercroft.spectator.study.Timeline.Moment;
import dev.undercroft.spectator.study.Timeline.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds a game's timeline from what the player knew at each turn. */
final class TimelineBuilder {
  static final int MAX_POINTS = 600;
  private static final int MAX_MOMENTS = 200;

  private final int turns;
  private final int turnsPerPoint;
  private final List<Point> points = new ArrayList<>();
  private final List<Moment> moments = new ArrayList<>();
  private @Nullable Point lowest;
  private int turn;
  private int deepest = 1;
  private boolean inDanger;

  TimelineBuilder(Knowledge start, int turns) {
    this.turns = turns;
    // The first and the last turn are points of their own.
    this.turnsPerPoint = turns / (MAX_POINTS - 2) + 1;
    add(start);
  }

  /** The last one added. */
  int turn() {
    return turn;
  }

  void add(Knowledge now) {
    turn = now.turn();
    PlayerState player = now.player();
    Point point = new Point(now.turn(), Math.max(0, player.hp()), player.maxHp(), now.floor());
    plot(point);
    for (Event event : now.events()) {
      if (event instanceof Event.FloorChanged change && change.to() > deepest) {
        deepest = change.to();
        mark(now, "floor", "Reached floor " + change.to() + ", " + change.name());
      } else if (event instanceof Event.Achieved achieved) {
        mark(now, "achievement", achieved.achievement().description());
      }
    }
    markDanger(now, point);
  }

  /** Each point is the worst turn of its span, so that sampling hides no close call. */
  private void plot(Point point) {
    if (point.turn() == turns && lowest != null) {
      points.add(lowest);
      lowest = null;
    }
    if (lowest == null || point.hp() <= lowest.hp()) {
      lowest = point;
    }
    if (point.turn() % turnsPerPoint == 0 || point.turn() == turns) {
      points.add(lowest);
      lowest = null;
    }
  }

  private void markDanger(Knowledge now, Point point) {
    boolean before = inDanger;
    inDanger = Danger.holds(before, now.player());
    if (inDanger && !before) {
      mark(now, "danger", "Down to " + point.hp() + " of " + point.maxHp() + " hit points");
    }
  }

  private void mark(Knowledge now, String kind, String text) {
    if (moments.size() < MAX_MOMENTS) {
      moments.add(new Moment(now.turn(), kind, text));
    }
  }

  Timeline build(Knowledge last, Ending ending) {
    moments.add(
        switch (ending) {
          case VICTORY -> new Moment(turns, "victory", "Won");
          case DEATH ->
              new Moment(
                  turns,
                  "death",
                  "Killed by "
                      + Objects.requireNonNullElse(last.causeOfDeath(), "something")
                          .replace('-', ' '));
          case TIMEOUT -> new Moment(turns, "abandoned", "Ran out of time");
          case DISCONNECTED -> new Moment(turns, "abandoned", "Gave up");
        });
    return new Timeline(turns, List.copyOf(points), List.copyOf(moments));
  }
}
