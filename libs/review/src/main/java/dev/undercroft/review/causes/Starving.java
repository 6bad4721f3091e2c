package dev.undercroft.review.causes;

import static dev.undercroft.review.causes.Evidence.count;
import static dev.undercroft.review.causes.Evidence.number;
import static dev.undercroft.review.causes.Evidence.the;

import dev.undercroft.bots.memory.Lore;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.review.Cause;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Food at zero, which hurts, and stops wounds from healing. */
final class Starving implements Detector {
  private static final int WORTH_TELLING = 20;

  private final Span starving = new Span();
  private int hpLost;
  private int turnsWithFood;
  private String uneaten = "";

  @Override
  public void see(PlayedTurn played, List<Event> events) {
    for (Event event : events) {
      if (event instanceof Event.Hit hit && hit.source().equals(Finish.HUNGER)) {
        hpLost += hit.damage();
      }
    }
    if (!played.starving()) {
      return;
    }
    starving.add(played.turn());
    for (ItemKind kind : played.kinds()) {
      if (Lore.nourishment(kind) > 0) {
        uneaten = kind.name();
        turnsWithFood++;
        break;
      }
    }
  }

  @Override
  public @Nullable Cause conclude(Finish finish) {
    if (starving.count() < (finish.diedStarving() ? 1 : WORTH_TELLING)) {
      return null;
    }
    String text =
        "Starved for "
            + count(starving.count(), "turn")
            + ", which cost "
            + number(hpLost)
            + " hp and stopped all healing.";
    // One turn with food in the pack may be the turn that ate it.
    if (2 * turnsWithFood > starving.count()) {
      text +=
          turnsWithFood == starving.count() && finish.diedStarving()
              ? " It carried " + the(uneaten) + " and did not eat it."
              : " For "
                  + number(turnsWithFood)
                  + " of them it carried food, such as "
                  + the(uneaten)
                  + ".";
    }
    return CauseKind.STARVING.over(starving, finish.diedStarving(), text);
  }
}
