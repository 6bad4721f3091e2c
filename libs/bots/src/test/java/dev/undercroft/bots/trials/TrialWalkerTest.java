package dev.undercroft.bots.trials;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Inputs;
import dev.undercroft.views.scene.Scene;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrialWalkerTest {
  private static final int SEEDS = 4;

  @Test
  void itPassesEasyLeversAndFailsHardOnes() {
    assertThat(passes("levers", 1)).isGreaterThan(SEEDS / 2);
    assertThat(passes("levers", 5)).isLessThan(SEEDS / 2);
  }

  @Test
  void itMakesOnlyLegalChoicesInEveryFamilyAndPassesSome() {
    assertThat(Trials.FAMILIES)
        .map(family -> passes(DungeonSource.trial(family.name(), 1, "1")))
        .contains(true);
  }

  private static long passes(String family, int level) {
    return IntStream.range(0, SEEDS)
        .filter(seed -> passes(DungeonSource.trial(family, level, "" + seed)))
        .count();
  }

  private static boolean passes(DungeonSource trial) {
    Ruleset ruleset = Rulesets.trials();
    Game game = Game.start(ruleset, Dungeons.make(ruleset, trial));
    var walker = new TrialWalker(trial.seed());
    while (!game.over()) {
      Optional<String> choice = walker.choose(Scene.of(game.knowledge()).json());
      if (choice.isEmpty()) {
        return false;
      }
      assertThat(Inputs.play(game, Track.BARE, new Input.ByAffordance(choice.get())).miss())
          .as("%s in %s", choice, trial)
          .isNull();
    }
    return ((Outcome.Ended) game.outcome()).ending() == Ending.VICTORY;
  }
}
