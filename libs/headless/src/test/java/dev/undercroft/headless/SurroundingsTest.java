package dev.undercroft.headless;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Surroundings;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.input.Input;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick ways to read many tiles, and to list macros, must tell just what the plain ways do. */
class SurroundingsTest {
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
    Knowledge quick = game.known();
    Knowledge plain = withDefaultMethods(quick);
    int radius = 1 + dice.nextInt(24);
    ItemCodes codes = new ItemCodes(quick.ruleset());
    Surroundings ours = new Surroundings(radius, codes::of);
    Surroundings expected = new Surroundings(radius, codes::of);
    quick.survey(ours);
    plain.survey(expected);
    assertThat(ours.terrain).isEqualTo(expected.terrain);
    assertThat(ours.items).isEqualTo(expected.items);
    assertThat(ours.sight).isEqualTo(expected.sight);
    Affordances all = Affordances.of(quick);
    for (String id : List.of("explore", "explore:force", "fight", "rest", "descend", "portal")) {
      assertThat(Affordances.mainMacros(quick).test(id)).as(id).isEqualTo(all.find(id).isPresent());
    }
    int y = quick.player().y() + dice.nextInt(-3, 4);
    for (int x = -1; x <= quick.width() + 1; x++) {
      assertThat(quick.nextKnown(x, y)).isEqualTo(plain.nextKnown(x, y));
      assertThat(quick.nextOfNote(x, y)).isEqualTo(plain.nextOfNote(x, y));
    }
  }

  private static Knowledge withDefaultMethods(Knowledge known) {
    return (Knowledge)
        Proxy.newProxyInstance(
            Knowledge.class.getClassLoader(),
            new Class<?>[] {Knowledge.class},
            (proxy, method, arguments) ->
                method.isDefault()
                    ? InvocationHandler.invokeDefault(proxy, method, arguments)
                    : method.invoke(known, arguments));
  }
}
