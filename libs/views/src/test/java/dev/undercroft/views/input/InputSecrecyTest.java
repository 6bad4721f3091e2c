package dev.undercroft.views.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.views.affordances.Affordance;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.affordances.Stop;
import dev.undercroft.views.scene.Drawn;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an input plays first, and all that a miss says, must follow from the player's knowledge. */
class InputSecrecyTest {
  @ParameterizedTest
  @CsvSource({"classic, 1", "depths, 1", "depths, 2"})
  @Tag("slow")
  void macrosAndMissesAreTheSameWhateverTheSecrets(String ruleset, int seed) {
    Game game = Drawn.generated(Rulesets.builtIn().named(ruleset), seed);
    Random random = new Random(seed);
    for (int call = 0; call < 120 && !game.over(); call++) {
      List<Affordance> choices = Affordances.of(game.knowledge()).list();
      if (call % 4 == 0) {
        Game other = game.withOtherSecrets("other-" + call);
        for (Input input : probes(game.knowledge(), choices, random)) {
          assertThat(opening(other, input))
              .as("%s on turn %d", input, game.turn())
              .isEqualTo(opening(game, input));
        }
      }
      Inputs.play(game, new Input.ByAffordance(choices.get(0).id()));
    }
  }

  /** A macro that read anything else would part from one that had only seen the same turns. */
  @Test
  void aMacroDoesTheSameWhenTheSecretsAreDrawnAnewBeforeEachOfItsTurns() {
    Game game = Drawn.generated(Drawn.DEPTHS, 3);
    int compared = 0;
    for (int call = 0; call < 15; call++) {
      Affordance choice = Affordances.of(game.knowledge()).list().get(0);
      Game twin = game.copy();
      Played played = Inputs.play(game, new Input.ByAffordance(choice.id()));
      if (played.macro()) {
        var shown = new AtomicReference<>(twin.withOtherSecrets("start").knowledge());
        Knowledge known =
            (Knowledge)
                java.lang.reflect.Proxy.newProxyInstance(
                    Knowledge.class.getClassLoader(),
                    new Class<?>[] {Knowledge.class},
                    (proxy, method, arguments) -> method.invoke(shown.get(), arguments));
        List<Action> actions = new ArrayList<>();
        Stop stop =
            choice
                .macro()
                .get()
                .run(
                    known,
                    action -> {
                      actions.add(action);
                      twin.play(action);
                      shown.set(twin.withOtherSecrets("turn-" + twin.turn()).knowledge());
                    });
        assertThat(actions).isEqualTo(played.actions());
        assertThat(stop).isEqualTo(played.stop());
        compared += actions.size();
      }
    }
    assertThat(compared).isGreaterThan(30);
  }

  private static List<Input> probes(Knowledge known, List<Affordance> choices, Random random) {
    List<Input> probes =
        new ArrayList<>(List.of(new Input.ByKey(">"), new Input.ByLabel("go to the stairs down")));
    choices.stream()
        .filter(choice -> choice.macro() != null)
        .forEach(choice -> probes.add(new Input.ByAffordance(choice.id())));
    known.ruleset().items().stream()
        .filter(ItemKind::disguised)
        .forEach(kind -> probes.add(new Input.ByLabel("use " + kind.name())));
    for (int i = 1; i <= 4; i++) {
      probes.add(new Input.ByClick(random.nextInt(known.width()), random.nextInt(known.height())));
      probes.add(new Input.ByAffordance("fight:" + i));
    }
    return probes;
  }

  /** After its first turn a game may rightly differ, since the player learns something. */
  private static String opening(Game original, Input input) {
    Game game = original.copy();
    Played played = Inputs.play(game, input);
    return played.miss() == null
        ? played.actions().get(0).toString()
        : played.json(game.knowledge()).toString();
  }
}
