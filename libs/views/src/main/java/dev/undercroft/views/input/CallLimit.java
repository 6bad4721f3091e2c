package dev.undercroft.views.input;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;

/**
 * A trial's limit on inputs, misses included. Whoever holds the game counts them, because the rules
 * know only actions. Other games have no such limit.
 */
public final class CallLimit {
  private CallLimit() {}

  /** Times a trial out if these calls are its last, and says whether it did. */
  public static boolean enforce(Game game, int callsMade) {
    Knowledge known = game.knowledge();
    boolean spent = runningTrial(known) && left(known, callsMade) == 0;
    if (spent) {
      game.end(Ending.TIMEOUT);
    }
    return spent;
  }

  /** Adds {@code callsLeft} to an answer about a trial. */
  public static ObjectNode tell(ObjectNode answer, Knowledge known, int callsMade) {
    return known.brief() == null ? answer : answer.put("callsLeft", left(known, callsMade));
  }

  /** A line for a prompt, once misses have left fewer calls than turns. Until then it is empty. */
  public static String warning(Knowledge known, int callsMade) {
    return runningTrial(known) && left(known, callsMade) < known.turnCap() - known.turn()
        ? "Calls left: " + left(known, callsMade) + ".\n"
        : "";
  }

  private static boolean runningTrial(Knowledge known) {
    return known.brief() != null && known.outcome() instanceof Outcome.InProgress;
  }

  private static int left(Knowledge known, int callsMade) {
    return Math.max(0, Brief.callLimit(known.turnCap()) - callsMade);
  }
}
