package dev.undercroft.engine.rules;

import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.Odds.outcomes;
import static dev.undercroft.engine.rules.TestKinds.HEALING;
import static dev.undercroft.engine.rules.TestKinds.KEY;
import static dev.undercroft.engine.rules.TestKinds.VENOM;
import static dev.undercroft.engine.rules.TestKinds.WATER;
import static dev.undercroft.engine.rules.TestKinds.scroll;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Event;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.ItemKind;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Potions hide what they are until the player learns it. There are three kinds. */
class DisguisesTest {
  private static final ItemKind LORE = scroll("lore", new Effect.Identify());

  @Test
  void eachGameDealsTheLooksAnew() {
    assertThat(outcomes(seed -> level("@").seed(seed).carrying(VENOM).pack().get(0)))
        .containsExactlyInAnyOrder("amber", "blue", "clear", "dull");
  }

  @Test
  void noTwoKindsShareALook() {
    assertThat(level("@").carrying(HEALING, VENOM, WATER).pack())
        .hasSize(3)
        .doesNotHaveDuplicates()
        .isSubsetOf("amber", "blue", "clear", "dull");
  }

  @Test
  void aTrueNameTellsNothingUntilItIsLearned() {
    var game = level("@").carrying(VENOM);
    assertThat(game.known().pack().get(0).kind()).isNull();
    assertThat(game.play(use("venom"))).says("You carry no such item.");
  }

  @Test
  void usingAPotionTeachesItsKind() {
    var game = level("@").carrying(WATER, WATER);
    String look = game.pack().get(0);
    assertThat(game.play(use(look)))
        .says("You use the " + look + ".", "You learn that " + look + " is water.")
        .hasDone(Deed.IDENTIFY, 1)
        .hasDone(Deed.IDENTIFY_UNUSED, 0)
        .hasDone(Deed.USE_IDENTIFIED, 0);
    assertThat(game.pack()).containsExactly("water");
    Map<String, ItemKind> learned = Map.of(look, game.game().ruleset().item("water"));
    assertThat(game.known().identified()).isEqualTo(learned);
    assertThat(game.known().pack().get(0).kind()).isEqualTo(learned.get(look));
  }

  @Test
  void aLearnedPotionAnswersToBothItsNames() {
    var game = level("@").carrying(WATER, WATER, WATER);
    String look = game.pack().get(0);
    assertThat(game.play(use(look)).play(use(look), use("water")))
        .says("You use the water.", "You use the water.")
        .hasDone(Deed.USE_IDENTIFIED, 2);
  }

  @Test
  void identifyingTeachesWhatIsInThePackAndNothingElse() {
    var game = level("@").carrying(LORE, KEY, VENOM).play(use("lore"));
    assertThat(game.known().identified().values())
        .extracting(ItemKind::name)
        .containsExactly("venom");
    assertThat(game).hasDone(Deed.IDENTIFY_UNUSED, 1);
  }

  @Test
  void theLastKindIsLearnedByElimination() {
    var game = level("@").carrying(LORE, HEALING, WATER).play(use("lore"));
    assertThat(game.events(Event.Identified.class))
        .extracting(Event.Identified::name)
        .containsExactly("healing", "water", "venom");
    assertThat(game).hasDone(Deed.IDENTIFY, 3).hasDone(Deed.IDENTIFY_UNUSED, 3);
  }
}
