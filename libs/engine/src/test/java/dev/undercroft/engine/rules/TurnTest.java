package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.ENTER_PORTAL;
import static dev.undercroft.engine.Action.PICKUP;
import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.WEST;
import static dev.undercroft.engine.rules.Actions.attack;
import static dev.undercroft.engine.rules.Actions.drop;
import static dev.undercroft.engine.rules.Actions.equip;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Actions.shoot;
import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.TestKinds.ALARM;
import static dev.undercroft.engine.rules.TestKinds.MAIL;
import static dev.undercroft.engine.rules.TestKinds.RATION;
import static dev.undercroft.engine.rules.TestKinds.SWORD;
import static dev.undercroft.engine.rules.TestKinds.inflict;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.kinds.Status;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The order of a turn, and how a game begins and ends. */
class TurnTest {
  @Test
  void aGameBeginsAtTurnZeroWithAWelcome() {
    var game = level("@..\n...").above("<");
    assertThat(game.known())
        .returns(List.of("You enter Cellar 1."), Knowledge::messages)
        .returns("The Test", Knowledge::title)
        .returns(0, Knowledge::turn)
        .returns(1000, Knowledge::turnCap)
        .returns(1, Knowledge::floor)
        .returns(2, Knowledge::floorCount)
        .returns(3, Knowledge::width)
        .returns(2, Knowledge::height)
        .returns(Options.STANDARD, Knowledge::options)
        .returns(game.game().ruleset(), Knowledge::ruleset)
        .returns(Outcome.IN_PROGRESS, Knowledge::outcome);
  }

  @Test
  void thePlayerActsThenRocksButtonsMonstersStatusesNeedsAndTheTurnCap() {
    var game =
        level(
                """
                8.g.|
                .@0_.
                d....""")
            .options(new Options(false, false, false, true, 2))
            .food(202)
            .cast(ALARM, inflict(Status.POISONED, 5));
    assertThat(game.play(move(EAST)))
        .says(
            "You push the boulder.",
            "The falling-rock hurts the dummy for 8.",
            "A button clicks.",
            "The gates grind open.",
            "The goblin hits you for 1.",
            "The poison hurts you for 1.",
            "You are getting hungry.",
            "You have run out of turns.");
    assertThat(game.game().outcome()).isEqualTo(new Outcome.Ended(Ending.TIMEOUT, 1, 2));
  }

  @Test
  void theRulesetsTurnCapEndsTheGame() {
    assertThat(level("@").play(1000, WAIT).game().outcome())
        .isEqualTo(new Outcome.Ended(Ending.TIMEOUT, 1, 1000));
  }

  @Test
  void aWinOnTheLastTurnIsAWin() {
    var game = level("@O").options(new Options(false, false, false, true, 2));
    assertThat(game.play(move(EAST), ENTER_PORTAL).game().outcome())
        .isEqualTo(new Outcome.Ended(Ending.VICTORY, 1, 2));
  }

  @Test
  void everyFailedActionSpendsTheTurnAndSaysWhy() {
    Map.of(
            move(WEST),
            "The wall blocks your way.",
            attack(EAST),
            "You attack, but nothing is there.",
            shoot(EAST, 999),
            "You need to equip a bow to shoot.",
            PICKUP,
            "There is nothing here to pick up.",
            ENTER_PORTAL,
            "There are no stairs or portal here.",
            use("moon"),
            "You carry no such item.",
            use("sword"),
            "The sword cannot be used that way.",
            equip("ration"),
            "The ration cannot be equipped.",
            equip("sword"),
            "The sword is already equipped.",
            drop("moon"),
            "You carry no such item.")
        .forEach(
            (action, reason) -> {
              var game = level("@.").carrying(SWORD, MAIL, RATION).play(action);
              assertThat(game).says(reason);
              assertThat(game.game().turn()).isEqualTo(1);
              assertThat(game.events(Event.Noted.class).get(0).notice().failure()).isTrue();
            });
  }

  @ParameterizedTest
  @EnumSource(names = {"TIMEOUT", "DISCONNECTED"})
  void aGameCanBeAbandonedWithoutATurnPassing(Ending ending) {
    Game game = level("@").play(WAIT).game();
    game.end(ending);
    assertThat(game.outcome()).isEqualTo(new Outcome.Ended(ending, 1, 1));
  }

  @ParameterizedTest
  @EnumSource(names = {"VICTORY", "DEATH"})
  void onlyPlayCanWinOrKill(Ending ending) {
    assertThatThrownBy(() -> level("@").game().end(ending))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anEndedGameTakesNoActionAndNoSecondEnding() {
    Game game = level("@O").play(move(EAST), ENTER_PORTAL).game();
    assertThatThrownBy(() -> game.play(WAIT)).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> game.end(Ending.TIMEOUT)).isInstanceOf(IllegalStateException.class);
  }
}
