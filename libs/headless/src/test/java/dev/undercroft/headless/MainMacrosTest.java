package dev.undercroft.headless;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.input.Input;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick way to list the main macros must tell just what the whole list of choices does. */
class MainMacrosTest {
  private final Random dice = new Random(1);

  @ParameterizedTest
  @ValueSource(strings = {"classic", "depths"})
  void inADungeon(String name) {
    Ruleset ruleset = Rulesets.builtIn().named(name);
    for (int seed = 0; seed < 3; seed++) {
      HeadlessGame game =
          HeadlessGame.start(ruleset, DungeonSource.generated(ruleset.ref(), "" + seed));
      for (int call = 0; call < 250 && !game.over(); call++) {
        game.play(new Input.ByAffordance(game.affordances().list().get(0).id()), null);
        compare(game);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"boulders", "rockfall", "keys", "patrols"})
  void inATrial(String family) {
    HeadlessGame game = HeadlessGame.start(Rulesets.trials(), Trials.source(family, 4, "1"));
    while (!game.over()) {
      game.play(new Action.Move(Direction.STRAIGHT.get(dice.nextInt(4))), null);
      compare(game);
    }
  }

  private void compare(HeadlessGame game) {
    Knowledge known = game.known();
    Affordances all = Affordances.of(known);
    for (String id : List.of("explore", "explore:force", "fight", "rest", "descend", "portal")) {
      assertThat(Affordances.mainMacros(known).test(id)).as(id).isEqualTo(all.find(id).isPresent());
    }
  }
}
