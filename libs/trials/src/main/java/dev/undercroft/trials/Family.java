package dev.undercroft.trials;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.kinds.Ability;
import java.util.List;

/** One kind of trial. A released family makes the same trials for ever. */
public interface Family {
  /** Lower case, as the {@code trial} of a new game. */
  String name();

  Ability ability();

  /** One sentence, for a list of families. */
  String summary();

  default int levels() {
    return 12;
  }

  /** A trial that the solver passes. The same level and seed always give the same one. */
  Dungeon make(Ruleset ruleset, int level, String seed);

  /**
   * A player for one trial.
   *
   * @param dice for a weak player's guesses; the solver rolls none
   */
  Strategy player(Skill skill, Dice dice);

  /**
   * Whether a trial that is under way can still be passed, within a fraction of a second. It is for
   * reviewing a finished game. By default the solver plays on, and its failure proves nothing.
   *
   * @param game is left as it is
   */
  default Outlook outlook(Game game) {
    Attempt attempt = Attempt.play(game.copy(), player(Skill.SOLVER, Seeds.stream("", "solver")));
    return attempt.passed() ? Outlook.of(attempt.actions(), false) : Outlook.UNKNOWN;
  }

  /**
   * A trial that looks the same through these actions, with all that they have not shown drawn
   * anew. The solver must pass it too, or it was lucky. By default only the dice are hidden.
   */
  default Dungeon redraw(Ruleset ruleset, Dungeon trial, List<Action> played, Dice dice) {
    return new Dungeon(
        Long.toString(dice.nextLong()),
        trial.title(),
        trial.options(),
        trial.floors(),
        trial.trial());
  }
}
