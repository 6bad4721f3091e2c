package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.PICKUP;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.rules.Actions.drop;
import static dev.undercroft.engine.rules.Actions.equip;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.TestKinds.BOW;
import static dev.undercroft.engine.rules.TestKinds.GOLD;
import static dev.undercroft.engine.rules.TestKinds.KEY;
import static dev.undercroft.engine.rules.TestKinds.MAIL;
import static dev.undercroft.engine.rules.TestKinds.PLATE;
import static dev.undercroft.engine.rules.TestKinds.RATION;
import static dev.undercroft.engine.rules.TestKinds.SPEAR;
import static dev.undercroft.engine.rules.TestKinds.SWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.undercroft.engine.Options;
import dev.undercroft.engine.Placement;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Deed;
import org.junit.jupiter.api.Test;

/** Picking up, dropping, equipping and using items. The pack holds three. */
class PackTest {
  @Test
  void theKitsFirstWeaponAndArmourAreEquipped() {
    var game = level("@").attack(1).carrying(RATION, MAIL, PLATE, SPEAR, SWORD);
    assertThat(game.player().weapon().name()).isEqualTo("spear");
    assertThat(game.player().armor().name()).isEqualTo("mail");
    assertThat(game.player().attack()).isEqualTo(3);
    assertThat(game.player().defense()).isEqualTo(3);
    assertThat(game.pack()).containsExactly("ration", "plate", "sword");
  }

  @Test
  void anUnprovisionedLevelGivesNoKitOilOrHunger() {
    var game = level("@").options(Options.SOKOBAN).food(50).carrying(SWORD, RATION);
    assertThat(game.pack()).isEmpty();
    assertThat(game.player())
        .returns(null, PlayerState::weapon)
        .returns(0, PlayerState::oil)
        .returns(-1, PlayerState::food);
  }

  @Test
  void aPickupTakesTheTopItem() {
    var game = level("@-").lying(0, 0, SWORD, RATION);
    assertThat(game.play(PICKUP)).says("You pick up the ration.");
    assertThat(game.known().items(0, 0)).extracting(SeenItem::name).containsExactly("sword");
    assertThat(game.play(2, PICKUP))
        .says("You pick up the sword.", "There is nothing here to pick up.");
    assertThat(game.pack()).containsExactly("ration", "sword");
  }

  @Test
  void aFullPackTakesOnlyGold() {
    var game = level("@").lying(0, 0, GOLD, KEY, KEY).carrying(KEY, KEY);
    assertThat(game.play(3, PICKUP))
        .says(
            "You pick up the key.",
            "You pick up the gold.",
            "Your pack is full. Drop or use something first.")
        .hasDone(Deed.COLLECT_GOLD, 5);
    assertThat(game.pack()).containsExactly("key", "key", "key");
    assertThat(game.player().gold()).isEqualTo(5);
  }

  @Test
  void anItemKeepsTheIdThatItGotWhenFirstHeld() {
    var game = level("@").carrying(KEY).lying(0, 0, RATION).play(PICKUP, drop("key"));
    assertThat(game.known().items(0, 0)).extracting(SeenItem::id).containsExactly(0);
    assertThat(game.play(PICKUP).known().pack())
        .extracting(SeenItem::name, SeenItem::id)
        .containsExactly(tuple("ration", 2), tuple("key", 1));
  }

  @Test
  void anArtefactAndAUniqueMonsterKeepTheirTitles() {
    var game =
        level("@.")
            .also(floor -> floor.item(new Placement("sword", 0, 0, "Biter", null)))
            .also(floor -> floor.monster(new Placement("dummy", 1, 0, "Old Straw", null)));
    assertThat(game.play(PICKUP).known().pack().get(0).title()).isEqualTo("Biter");
    assertThat(game.monster().title()).isEqualTo("Old Straw");
  }

  @Test
  void whatIsCarriedOrEquippedCanBeDropped() {
    var game = level("@.").carrying(SWORD, MAIL, KEY);
    assertThat(game.play(drop("mail"), drop("key"), drop("sword"), move(EAST)))
        .says("You drop the mail.", "You drop the key.", "You drop the sword.")
        .looksLike(")@");
    assertThat(game.known().items(0, 0)).hasSize(3);
    assertThat(game.pack()).isEmpty();
    assertThat(game.player()).returns(null, PlayerState::weapon).returns(null, PlayerState::armor);
  }

  @Test
  void aSpareInThePackIsDroppedBeforeTheOneInHand() {
    var game = level("@").carrying(SWORD, SWORD).play(drop("sword"));
    assertThat(game.pack()).isEmpty();
    assertThat(game.player().weapon().id()).isEqualTo(1);
  }

  @Test
  void equippingPutsWhatItReplacesInThePack() {
    var game = level("@").carrying(SWORD, MAIL, BOW, PLATE);
    assertThat(game.play(equip("plate"), equip("bow")))
        .says("You equip the plate.", "You equip the bow.");
    assertThat(game.pack()).containsExactly("mail", "sword");
    assertThat(game.player()).returns(2, PlayerState::attack).returns(5, PlayerState::defense);
  }

  @Test
  void equippingAnEmptyHandFreesASlot() {
    var game = level("@").lying(0, 0, SWORD).play(PICKUP, equip("sword"));
    assertThat(game.pack()).isEmpty();
    assertThat(game.player().attack()).isEqualTo(3);
  }

  @Test
  void usingAConsumableUsesUpOne() {
    var game = level("@").carrying(RATION, RATION).play(use("ration"));
    assertThat(game)
        .says("You use the ration.", "You feel less hungry.")
        .hasDone(Deed.USE_IDENTIFIED, 0)
        .hasDone(Deed.IDENTIFY, 0);
    assertThat(game.pack()).containsExactly("ration");
  }
}
