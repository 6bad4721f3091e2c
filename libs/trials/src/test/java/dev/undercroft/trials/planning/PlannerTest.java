package dev.undercroft.trials.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.trials.Attempt;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import dev.undercroft.trials.Trials;
import dev.undercroft.trials.Walks;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for both families that the planner solves. */
class PlannerTest {
  private static final Ruleset RULES = Rulesets.trials();

  private final Dice dice = Seeds.stream("planner", "test");

  @ParameterizedTest
  @ValueSource(strings = {"boulders", "rockfall"})
  void fromAnyTurnItWinsOrHasNoMovesAndNeverGivesUpTooSoon(String family) {
    int lost = 0;
    for (int seed = 0; seed < 6; seed++) {
      Game game = start(family, 3, seed);
      boolean winnable = true;
      while (!game.over()) {
        boolean planned = !solver(family).plan(game.knowledge()).isEmpty();
        assertThat(Attempt.play(game.copy(), solver(family)).passed()).isEqualTo(planned);
        assertThat(planned && !winnable).as("seed %d is won after it was lost", seed).isFalse();
        winnable = planned;
        game.play(new Action.Move(dice.pick(Direction.STRAIGHT)));
      }
      assertThat(game.score() == 100 && !winnable).isFalse();
      lost += winnable ? 0 : 1;
    }
    assertThat(lost).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"boulders", "rockfall"})
  void neitherRestingNorSmashingChangesAnything(String family) {
    for (int seed = 0; seed < 4; seed++) {
      Game game = start(family, 4, seed);
      for (Action move : solver(family).plan(game.knowledge())) {
        Game waited = game.copy();
        waited.play(Action.WAIT);
        for (Direction way : Direction.STRAIGHT) {
          Game struck = game.copy();
          struck.play(new Action.Attack(way));
          assertThat(props(struck)).isEqualTo(props(waited));
        }
        game.play(move);
      }
      Game rested = start(family, 4, seed);
      assertThat(Attempt.play(rested, known -> List.of(Action.WAIT)).passed()).isFalse();
      assertThat(props(rested)).isEqualTo(props(start(family, 4, seed)));
    }
  }

  private static List<?> props(Game game) {
    return Walks.find(game.knowledge(), Role.BOULDER, Role.ROCK, Role.GEM);
  }

  private Strategy solver(String family) {
    return Trials.family(family).player(Skill.SOLVER, dice);
  }

  private static Game start(String family, int level, int seed) {
    return Game.start(RULES, Trials.family(family).make(RULES, level, Integer.toString(seed)));
  }
}
