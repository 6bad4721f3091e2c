package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.PICKUP;
import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Actions.shoot;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.dummy;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static dev.undercroft.engine.rules.TestKinds.enchanted;
import static dev.undercroft.engine.rules.TestKinds.hurt;
import static dev.undercroft.engine.rules.TestKinds.inflict;
import static dev.undercroft.engine.rules.TestKinds.onMonsters;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How statuses begin, hurt and end. What they do to steps, speed and sight is tested there. */
class StatusesTest {
  @ParameterizedTest
  @EnumSource(Status.class)
  void aStatusLastsItsTurnsAndTouchesNoOther(Status status) {
    var game = level("@").cast(inflict(status, 2));
    assertThat(game.messages()).contains("You are now " + status.word() + ".");
    assertThat(game.player().statuses()).containsOnly(entry(status, 2));
    assertThat(game.known().hints()).containsExactly("You are " + status.word() + ".");
    assertThat(game.play(PICKUP).player().statuses()).containsOnly(entry(status, 1));
    assertThat(game.play(PICKUP).messages()).endsWith("You are no longer " + status.word() + ".");
    assertThat(game.player().statuses()).isEmpty();
  }

  @Test
  void poisonTakesOneHitPointATurn() {
    var game = level("@").cast(inflict(Status.POISONED, 8));
    assertThat(game.play(WAIT)).says("The poison hurts you for 1.");
    assertThat(game.play(9, WAIT)).hasWounds(8);
  }

  @Test
  void fireTakesTwoHitPointsATurn() {
    var game = level("@...").cast(inflict(Status.BURNING, 3));
    assertThat(game.play(move(EAST))).says("The fire hurts you for 2.");
    assertThat(game.play(2, move(EAST))).hasWounds(6);
  }

  @Test
  void waitingBeatsOutFire() {
    var game = level("@^").traps(hurt(3), inflict(Status.BURNING, 6)).play(move(EAST));
    assertThat(game.play(4, WAIT)).says("You are no longer burning.").hasWounds(3 + 2);
  }

  @Test
  void aSecondDoseKeepsTheLongerTimeAndIsNotAnnounced() {
    var game =
        level("@")
            .cast(inflict(Status.HASTED, 3), inflict(Status.HASTED, 7), inflict(Status.HASTED, 5));
    assertThat(game).says("You use the scroll.", "You are now hasted.");
    assertThat(game.player().statuses()).containsOnly(entry(Status.HASTED, 7));
  }

  @Test
  void noStatusOutlastsTheLimit() {
    assertThat(level("@").cast(inflict(Status.HASTED, 999)).player().statuses())
        .containsOnly(entry(Status.HASTED, 249));
  }

  @Test
  void aCureEndsOnlyItsOwnStatus() {
    var game =
        level("@")
            .cast(
                inflict(Status.POISONED, 5),
                inflict(Status.SLOWED, 5),
                new Effect.Cure(Status.POISONED),
                new Effect.Cure(Status.HIDDEN));
    assertThat(game)
        .says(
            "You use the scroll.",
            "You are now poisoned.",
            "You are now slowed.",
            "You are no longer poisoned.");
    assertThat(game.player().statuses()).containsOnly(entry(Status.SLOWED, 5));
  }

  @Test
  void aSleepingPlayerLosesTurns() {
    var game = level("@...").cast(inflict(Status.ASLEEP, 2));
    assertThat(game.play(move(EAST))).says("You are asleep, and the turn passes.");
    assertThat(game.play(2, move(EAST))).looksLike(".@..");
  }

  @Test
  void aWoundWakesThePlayer() {
    var game = level("@.g").cast(inflict(Status.ASLEEP, 9), ALARM);
    assertThat(game.play(WAIT))
        .says(
            "You are asleep, and the turn passes.",
            "The goblin hits you for 1.",
            "You are no longer asleep.");
  }

  @Test
  void aHunterPutToSleepLosesItsTurns() {
    var game = level("@...g").cast(ALARM, onMonsters(inflict(Status.ASLEEP, 2)));
    assertThat(game.play(WAIT)).looksLike("@...G");
    assertThat(game.monster().statuses()).containsExactly(Status.ASLEEP);
    assertThat(game.play(2, WAIT)).says("The goblin is no longer asleep.").looksLike("@..g.");
  }

  @Test
  void harmWakesASleeperWithoutShowingItThePlayer() {
    assertThat(level("@D").cast(onMonsters(hurt(1))).monster().awareness())
        .isEqualTo(Awareness.UNAWARE);
  }

  @Test
  void harmDoesNotEndAHunt() {
    assertThat(level("@d").cast(ALARM, onMonsters(hurt(1))).monster().awareness())
        .isEqualTo(Awareness.HUNTING);
  }

  @Test
  void anImmuneMonsterTakesOtherStatusesOnly() {
    var game =
        level("@d")
            .with(dummy().immuneTo(Status.POISONED))
            .cast(onMonsters(inflict(Status.POISONED, 5), inflict(Status.SLOWED, 5)));
    assertThat(game).says("You use the scroll.", "The dummy is now slowed.");
    assertThat(game.monster().statuses()).containsExactly(Status.SLOWED);
  }

  @Test
  void aStatusOutOfSightIsNotAnnounced() {
    var game =
        level("@..d").dark().carrying(enchanted("dart", Category.BOW, inflict(Status.POISONED, 2)));
    assertThat(game.play(shoot(EAST, 3), WAIT, WAIT))
        .says("Your arrow hits something in the dark.");
    assertThat(game.monster().hp()).isEqualTo(10 - 3 - 2);
  }

  @Test
  void theDeadBurnNoMore() {
    var game = level("@").hp(1).cast(inflict(Status.POISONED, 5), inflict(Status.BURNING, 5));
    assertThat(game.messages()).endsWith("The poison hurts you for 1.", "You die.");
    assertThat(game.game().causeOfDeath()).isEqualTo("poison");
  }

  @Test
  void aRegeneratingMonsterRegainsOneHitPointATurnUpToFull() {
    var game = level("@d").with(dummy().that(Trait.REGENERATES)).cast(onMonsters(hurt(4)));
    assertThat(game.monster().hp()).isEqualTo(7);
    assertThat(game.play(9, WAIT).monster().hp()).isEqualTo(10);
  }

  @Test
  void neitherTheBurningNorTheDeadRegenerate() {
    var troll = dummy().that(Trait.REGENERATES);
    var burning = level("@d").with(troll).cast(onMonsters(inflict(Status.BURNING, 5)));
    assertThat(burning.play(WAIT).monster().hp()).isEqualTo(6);
    assertThat(level("@d").with(troll).cast(onMonsters(hurt(10)))).looksLike("@.");
  }
}
