package dev.undercroft.content.rules;

import static dev.undercroft.content.rules.Stage.play;
import static dev.undercroft.content.rules.Stage.wounds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.SeenItem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ItemRulesTest {
  private static String newest(Game game) {
    List<SeenItem> pack = game.knowledge().pack();
    return pack.get(pack.size() - 1).name();
  }

  @Test
  void aPotionLooksDifferentInEachGameAndItsTrueNameTellsNothingUntilLearned() {
    Set<String> looks = new HashSet<>();
    for (int seed = 0; seed < 20; seed++) {
      Game game =
          new Stage("@")
              .item("poison-potion", 0, 0)
              .item("poison-potion", 0, 0)
              .seed("" + seed)
              .start();
      play(game, ",,");
      looks.add(newest(game));
      assertThat(play(game, new Action.Use("poison-potion")))
          .containsExactly("You carry no such item.");
      play(game, new Action.Use(newest(game)));
      assertThat(newest(game)).isEqualTo("poison-potion");
      play(game, ".........");
      assertThat(wounds(game)).isEqualTo(8);
    }
    assertThat(looks).hasSizeGreaterThan(4).doesNotContain("poison-potion");
  }

  @Test
  void thePackHoldsTenAndGoldNeedsNoRoom() {
    Stage stage = new Stage("@").item("gold-pile", 0, 0);
    for (int i = 0; i < 9; i++) {
      stage.item("key", 0, 0);
    }
    Game game = stage.start();
    assertThat(play(game, ",".repeat(10)))
        .endsWith("You pick up the gold-pile.", "Your pack is full. Drop or use something first.");
    assertThat(game.knowledge().pack()).hasSize(10);
  }

  @Test
  void waitingBeatsOutFire() {
    Game game = new Stage("@.").terrain("fire-trap", 1, 0).start();
    play(game, "e....");
    assertThat(wounds(game)).isEqualTo(3 + 2);
  }

  @Test
  void hungerWarnsAndThenKills() {
    Game game = new Stage("@").start();
    assertThat(play(game, ".".repeat(3_000))).contains("You are getting hungry.");
    assertThat(game.causeOfDeath()).isEqualTo("hunger");
    assertThat(game.score()).isZero();
  }

  @Test
  void everyFailedActionSpendsTheTurnAndSaysWhy() {
    List<Action> failures =
        List.of(
            new Action.Move(Direction.WEST),
            new Action.Attack(Direction.EAST),
            new Action.RangedAttack(Direction.EAST, 999),
            Action.PICKUP,
            Action.ENTER_PORTAL,
            new Action.Use("moon"),
            new Action.Use("dagger"),
            new Action.Equip("ration"),
            new Action.Equip("dagger"),
            new Action.Drop("moon"));
    for (Action action : failures) {
      Game game = new Stage("@.").start();
      game.play(action);
      assertThat(game.turn()).isEqualTo(1);
      assertThat(game.knowledge().events())
          .as("%s", action)
          .anyMatch(event -> event instanceof Event.Noted noted && noted.notice().failure());
    }
  }
}
