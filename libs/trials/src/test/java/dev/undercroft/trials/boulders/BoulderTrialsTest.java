package dev.undercroft.trials.boulders;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.trials.planning.Option;
import dev.undercroft.trials.planning.Planner;
import org.junit.jupiter.api.Test;

class BoulderTrialsTest {
  private static final Ruleset RULES = Rulesets.trials();

  @Test
  void theModelAgreesWithTheEngineOnRandomPushes() {
    Dice dice = Seeds.stream("boulders", "test");
    int pushes = 0;
    for (int seed = 0; seed < 30; seed++) {
      Game game = start(1 + seed % 7, seed);
      Yard model = Yard.of(game.knowledge());
      while (!game.over() && !model.options(false).isEmpty()) {
        Option<Yard> push = dice.pick(model.options(false));
        if (game.turn() + push.turns() > game.knowledge().turnCap()) {
          break;
        }
        push.actions(model).forEach(game::play);
        model = push.next();
        Yard played = Yard.of(game.knowledge());
        assertThat(played.boulders()).isEqualTo(model.boulders());
        assertThat(played.player()).isEqualTo(model.player());
        assertThat(game.score() == 100).isEqualTo(model.solved());
        pushes++;
      }
    }
    assertThat(pushes).isGreaterThan(100);
  }

  @Test
  void aLevelSetsTheFewestPushesAndTheDetoursAmongThem() {
    for (int level = 1; level <= 8; level++) {
      YardMaker.Level asked = BoulderTrials.LEVELS.get(level - 1);
      Yard yard = Yard.of(start(level, 0).knowledge());
      int pushes = Planner.SOLVER.search(yard, false, 999).orElseThrow().depth();
      assertThat(pushes).isEqualTo(asked.pushes());
      assertThat(pushes - yard.room().directPushes(yard.boulders())).isEqualTo(2 * asked.detours());
    }
  }

  private static Game start(int level, int seed) {
    return Game.start(RULES, new BoulderTrials().make(RULES, level, Integer.toString(seed)));
  }
}
