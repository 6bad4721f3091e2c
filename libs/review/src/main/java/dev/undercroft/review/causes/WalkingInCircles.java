package dev.undercroft.review.causes;

import static dev.undercroft.review.causes.Evidence.count;
import static dev.undercroft.review.causes.Evidence.number;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Event;
import dev.undercroft.review.Cause;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns spent on the same tiles again and again, with no new ground, blow or gain between. */
final class WalkingInCircles implements Detector {
  /** A dead end is walked twice, and a junction more often than that. */
  private static final int FAIR_VISITS = 3;

  private static final int MANY_TURNS = 200;

  /** Fewer turns are told of if they are at least one in so many of the game's. */
  private static final int LARGE_SHARE = 4;

  private static final int LEAST_TURNS = 20;

  private record Place(int floor, int x, int y) {}

  private final Set<Place> trodden = new HashSet<>();
  private final Span wasted = new Span();
  private Map<Place, Integer> visits = new HashMap<>();
  private int failed;
  private int stretch;
  private int longest;
  private int longestFloor;
  private int longestEnd;

  @Override
  public void see(PlayedTurn played, List<Event> events) {
    Place place = new Place(played.floor(), played.player().x(), played.player().y());
    if (trodden.add(place) || events.stream().anyMatch(WalkingInCircles::isProgress)) {
      visits = visits.isEmpty() ? visits : new HashMap<>();
      stretch = 0;
      return;
    }
    // A wait may heal, and where it uses up food it is another cause.
    if (played.action().equals(Action.WAIT) && (!played.unhurt() || played.player().food() >= 0)) {
      return;
    }
    if (visits.merge(place, 1, Integer::sum) > FAIR_VISITS) {
      wasted.add(played.turn());
      failed += events.stream().anyMatch(WalkingInCircles::isFailure) ? 1 : 0;
      if (++stretch > longest) {
        longest = stretch;
        longestFloor = played.floor();
        longestEnd = played.turn();
      }
    }
  }

  private static boolean isProgress(Event event) {
    return event instanceof Event.Hit hit
        ? hit.attacker() == Event.PLAYER
        : event instanceof Event.Achieved || event instanceof Event.Identified;
  }

  private static boolean isFailure(Event event) {
    return event instanceof Event.Noted noted && noted.notice().failure();
  }

  @Override
  public @Nullable Cause conclude(Finish finish) {
    int turns = finish.last().turn() + 1;
    boolean largeShare = wasted.count() >= Math.max(LEAST_TURNS, turns / LARGE_SHARE);
    if (wasted.count() < MANY_TURNS && !largeShare) {
      return null;
    }
    String text =
        "Spent "
            + number(wasted.count())
            + " of "
            + count(turns, "turn")
            + " on the same tiles with nothing gained"
            + (failed == 0 ? "." : ", " + number(failed) + " of them on actions that failed.");
    if (longest < wasted.count()) {
      text +=
          " The longest stretch was "
              + count(longest, "turn")
              + " on floor "
              + longestFloor
              + ", up to turn "
              + number(longestEnd)
              + ".";
    }
    boolean fatal = largeShare && (finish.outOfTurns() || finish.diedStarving());
    return CauseKind.WALKING_IN_CIRCLES.over(wasted, fatal, text);
  }
}
