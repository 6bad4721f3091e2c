package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.ENTER_PORTAL;
import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.SOUTH;
import static dev.undercroft.engine.Direction.WEST;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.MonsterBuilder.rat;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static dev.undercroft.engine.rules.TestKinds.LANTERN;
import static dev.undercroft.engine.rules.TestKinds.MAIL;
import static dev.undercroft.engine.rules.TestKinds.RATION;
import static dev.undercroft.engine.rules.TestKinds.SWORD;
import static dev.undercroft.engine.rules.TestKinds.VENOM;
import static dev.undercroft.engine.rules.TestKinds.inflict;
import static dev.undercroft.engine.rules.TestKinds.scroll;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.Status;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Copies of a game, and the hash that replays hold. */
class StateTest {
  private static final List<Action> OPENING =
      List.of(
          use("lantern"),
          use("lore"),
          move(EAST),
          move(SOUTH),
          use("horn"),
          WAIT,
          move(WEST),
          ENTER_PORTAL,
          move(EAST));

  @Test
  void theStateHashKeepsItsReleasedValues() {
    Game game = busyLevel().game();
    List<String> hashes = new ArrayList<>(List.of(game.stateHash()));
    OPENING.forEach(game::play);
    hashes.add(game.stateHash());
    game.end(Ending.DISCONNECTED);
    hashes.add(game.stateHash());
    assertThat(hashes)
        .containsExactly(
            "d4d47b1316e8fb1f8da8bd0e530c1ccf066a4eef5445d63c3c6622a4eef1ee86",
            "dfdd7287b5e48490fe2452758975972af3446c83bf594cdce9ae7120ae2be226",
            "2bdee791ae2e6fc943ee160473882d01968354b144370697c1da2f59a634a93b");
  }

  @Test
  void aCopyPlaysOnAloneAsTheOriginalWould() {
    Game game = busyLevel().game();
    for (Action action : OPENING) {
      Game copy = game.copy();
      String before = game.stateHash();
      assertThat(copy.knowledge().events()).isEqualTo(game.knowledge().events());
      copy.play(action);
      assertThat(game.stateHash()).isEqualTo(before);
      game.play(action);
      assertThat(copy.stateHash()).isEqualTo(game.stateHash());
      assertThat(copy.knowledge().events()).isEqualTo(game.knowledge().events());
      assertThat(copy.reveal().minds()).isEqualTo(game.reveal().minds());
    }
  }

  @Test
  void aDoorOpensOnlyInTheGameThatOpensIt() {
    Game original = level("@+>").game();
    Game copy = original.copy();
    Game untouched = original.copy();
    String shut = untouched.stateHash();

    copy.play(move(EAST));
    assertThat(untouched.stateHash()).isEqualTo(shut);
    original.play(move(EAST));
    assertThat(untouched.stateHash()).isEqualTo(shut);
    assertThat(original.stateHash()).isEqualTo(copy.stateHash()).isNotEqualTo(shut);
  }

  @Test
  void aCopyShowsTheMarksOfAWoundUpBlow() {
    var boss = goblin().that(new Behaviour.WindsUp(Behaviour.Shape.RING, 1, 7, 4));
    assertThat(level("@g").with(boss).cast(ALARM).game().copy().knowledge().threatened(0, 0))
        .isTrue();
  }

  @Test
  void theStateHashCoversTheFloorsLeftAboveAndBelow() {
    var game = level("@>$").above("<D").seed("released").play(move(EAST), ENTER_PORTAL);
    String below = game.game().stateHash();
    assertThat(List.of(below, game.play(ENTER_PORTAL).game().stateHash()))
        .containsExactly(
            "e8a1c45474677bb2c8a5d39b0f6d49f535485ddecdb4c74fdf16c090fb3069bf",
            "6363c74ab5567df4d71520a55b8141cd4af512088fe4c0c9d582132aa0773463");
  }

  /** Has something of all that the hash covers. */
  private static Level busyLevel() {
    return level(
            """
            @*0_.|8$
            >^.g.+..
            ...r.#.D""")
        .above("<.!.D")
        .seed("released")
        .dark()
        .food(500)
        .traps(inflict(Status.POISONED, 9))
        .with(goblin().that(new Behaviour.Steals()))
        .with(
            rat().speed(150).that(new Behaviour.Summons("dummy", 5, 1), new Behaviour.Shoots(4, 2)))
        .carrying(SWORD, MAIL, LANTERN, VENOM, RATION)
        .carrying(scroll("lore", new Effect.Identify()), scroll("horn", ALARM));
  }
}
