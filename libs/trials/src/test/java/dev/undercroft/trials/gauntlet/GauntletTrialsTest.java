package dev.undercroft.trials.gauntlet;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Trial;
import dev.undercroft.trials.Attempt;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import java.util.List;
import org.junit.jupiter.api.Test;

class GauntletTrialsTest {
  private static final Ruleset RULES = Rulesets.trials();
  private static final Family FAMILY = new GauntletTrials();

  private static Strategy solver() {
    return FAMILY.player(Skill.SOLVER, Seeds.stream("", "test"));
  }

  @Test
  void notOneHitPointIsSpare() {
    for (int level = 1; level <= 8; level++) {
      Dungeon made = FAMILY.make(RULES, level, "1");
      Trial trial = requireNonNull(made.trial());
      Trial weaker = Trial.of(trial.brief(), trial.goal(), trial.hp() - 1).withFood(trial.food());
      Game game = Game.start(RULES, new Dungeon("", "", made.options(), made.floors(), weaker));
      assertThat(Attempt.play(RULES, made, solver()).passed()).isTrue();
      assertThat(solver().plan(game.knowledge())).as("level %d", level).isEmpty();
    }
  }

  @Test
  void restingStarves() {
    Game game = Game.start(RULES, FAMILY.make(RULES, 5, "1"));
    Attempt.play(game, known -> List.of(Action.WAIT));
    assertThat(game.causeOfDeath()).isEqualTo("hunger");
  }

  @Test
  void theSolverTakesOverAfterAnyMove() {
    Attempt oneAtATime =
        Attempt.play(
            RULES, FAMILY.make(RULES, 7, "2"), known -> solver().plan(known).subList(0, 1));
    assertThat(oneAtATime.passed()).isTrue();
  }
}
