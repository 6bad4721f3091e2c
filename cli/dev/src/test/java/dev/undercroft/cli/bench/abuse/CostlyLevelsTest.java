package dev.undercroft.cli.bench.abuse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.level.Levels;
import dev.undercroft.views.wire.ActionJson;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CostlyLevelsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theHeavyLevelsPlayerIsSafeUntilItStepsOut(int seed) {
    Game game = start(CostlyLevels.heavy(new Random(seed)));
    int hp = game.knowledge().player().hp();

    for (int turn = 0; turn < Size.SHORT.lateTurn(); turn++) {
      game.play(new Action.Wait());
    }
    assertThat(game.knowledge().player().hp()).isEqualTo(hp);

    Action stepOut = ActionJson.read(new ObjectMapper().valueToTree(CostlyLevels.STEP_OUT));
    for (int step = 0; step < CostlyLevels.STEPS_TO_DEATH && !game.over(); step++) {
      game.play(stepOut);
    }
    assertThat(game.outcome()).isEqualTo(new Outcome.Ended(Ending.DEATH, 1, game.turn()));
  }

  @Test
  void aGameOfTheHarmlessLevelsOutlastsItsScenario() {
    for (String level : List.of(CostlyLevels.quiet(), CostlyLevels.allInSight())) {
      Game game = start(level);
      for (int turn = 0; turn < Size.FULL.wordyTurns(); turn++) {
        game.play(new Action.Wait());
      }
      assertThat(game.over()).isFalse();
    }
  }

  @Test
  void theInvalidLevelFitsInARequestAndIsNoLevel() {
    String level = CostlyLevels.invalid(new Random(1));

    assertThat(new TextNode(level).toString().length()).isBetween(950_000, 1_000_000);
    assertThatThrownBy(() -> start(level)).isInstanceOf(BadInput.class);
  }

  private static Game start(String level) {
    Ruleset depths = Rulesets.builtIn().named("depths");
    return Game.start(depths, Levels.read(depths, level).get(1).dungeon("1"));
  }
}
