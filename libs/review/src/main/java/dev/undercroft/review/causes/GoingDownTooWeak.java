package dev.undercroft.review.causes;

import static dev.undercroft.review.causes.Evidence.count;

import dev.undercroft.engine.Event;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.SpawnTable;
import dev.undercroft.review.Cause;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stairs taken badly hurt with the chance to rest, or to a floor whose monsters outmatch the
 * player. A floor's kinds of monster are in the ruleset's tables, which are public.
 */
final class GoingDownTooWeak implements Detector {
  /**
   * The share of the player's full health that an average fight must cost. Nine in ten of {@code
   * explorer}'s descents to any floor of the built-in rulesets stay below it.
   */
  private static final double OUTMATCHED = 0.4;

  private static final int HABIT = 2;

  private final Ruleset ruleset;
  private final int turnCap;
  private int descents;
  private int latestTurn;
  private int deepest = 1;
  private int latestFloor;
  private String latest = "";

  GoingDownTooWeak(Ruleset ruleset, int turnCap) {
    this.ruleset = ruleset;
    this.turnCap = turnCap;
  }

  @Override
  public void see(PlayedTurn played, List<Event> events) {
    for (Event event : events) {
      if (event instanceof Event.FloorChanged change && change.to() > deepest) {
        deepest = change.to();
        judge(played);
      }
    }
  }

  private void judge(PlayedTurn played) {
    PlayerState player = played.player();
    int cost = costOfAFight(player);
    String how;
    if (cost >= OUTMATCHED * player.maxHp()) {
      how =
          " at level "
              + player.level()
              + ", with attack "
              + player.attack()
              + ", defense "
              + player.defense()
              + " and "
              + played.health()
              + ". An average fight there costs such a player about "
              + cost
              + " hp.";
    } else if (played.badlyHurt() && PressingOnHurt.couldRest(played, ruleset, turnCap)) {
      how = " at " + played.health() + ", when it could have rested first.";
    } else {
      return;
    }
    descents++;
    latestTurn = played.turn();
    latestFloor = deepest;
    latest = "Went down to floor " + deepest + how;
  }

  /** The hit points lost in trading blows with one of the new floor's monsters, on average. */
  private int costOfAFight(PlayerState player) {
    if (deepest > ruleset.floors().size()) {
      return 0;
    }
    long total = 0;
    long weights = 0;
    for (SpawnTable.Entry entry : ruleset.floors().get(deepest - 1).monsters().entries()) {
      MonsterKind kind = ruleset.monster(entry.name());
      int dealt = Math.max(1, ruleset.rules().damage(player.attack(), kind.defense(), 0));
      int taken = ruleset.rules().damage(kind.attack(), player.defense(), 0);
      long blows = (long) kind.pack() * ((kind.hp() + dealt - 1) / dealt);
      total += entry.weight() * (blows - 1) * taken * kind.speed() / MonsterKind.NORMAL_SPEED;
      weights += entry.weight();
    }
    return weights == 0 ? 0 : (int) Math.min(Integer.MAX_VALUE, total / weights);
  }

  @Override
  public @Nullable Cause conclude(Finish finish) {
    boolean fatal = finish.died() && finish.last().floor() == latestFloor && !finish.diedStarving();
    if (!fatal && descents < HABIT) {
      return null;
    }
    int earlier = descents - 1;
    return CauseKind.GOING_DOWN_TOO_WEAK.over(
        latestTurn,
        latestTurn,
        fatal,
        latest
            + (earlier == 0
                ? ""
                : " It was too weak for " + count(earlier, "earlier floor") + " as well."));
  }
}
