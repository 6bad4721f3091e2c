package dev.undercroft.bots;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeterminismTest {
  @ParameterizedTest
  @ValueSource(strings = {"classic", "depths"})
  void aGameThatIsWatchedCopiedAndStoredEqualsOneThatIsNot(String name) {
    LocalGames.Finished finished = Games.play(ReferenceBot.EXPLORER, name, "7");
    Ruleset ruleset = finished.game().ruleset();
    Game blind = Game.start(ruleset, Games.dungeon(ruleset, "7"));
    Game watched = Game.start(ruleset, DungeonCodec.decode(DungeonCodec.encode(blind.dungeon())));
    for (Action action : ActionCodec.decode(ActionCodec.encode(finished.actions()))) {
      if (blind.turn() % 29 == 0) {
        Games.views(watched);
        watched.reveal();
        Game spoiled = watched;
        watched = watched.copy();
        for (int i = 0; i < 5 && !spoiled.over(); i++) {
          spoiled.play(i == 0 ? Action.ENTER_PORTAL : new Action.Move(Direction.ALL.get(i)));
        }
      }
      blind.play(action);
      watched.play(action);
      assertThat(watched.knowledge().events()).isEqualTo(blind.knowledge().events());
    }
    assertThat(watched.stateHash())
        .isEqualTo(blind.stateHash())
        .isEqualTo(finished.game().stateHash());
    assertThat(Games.views(watched)).isEqualTo(Games.views(blind));
  }

  @Test
  void aFloorIsTheSameWhateverWasDoneAboveIt() {
    assertThat(arrivalOnFloor(3, ReferenceBot.GREEDY))
        .isEqualTo(arrivalOnFloor(3, ReferenceBot.EXPLORER))
        .isNotEmpty();
  }

  private static List<String> arrivalOnFloor(int floor, ReferenceBot bot) {
    LocalGames.Finished finished = Games.play(bot, "classic", "1");
    Game game = Games.restart(finished);
    for (Iterator<Action> actions = finished.actions().iterator(); game.floor() < floor; ) {
      game.play(actions.next());
    }
    Knowledge truth = game.reveal().everything();
    List<String> things = new ArrayList<>();
    for (int at = 0; at < truth.width() * truth.height(); at++) {
      things.add(
          truth.terrain(at % truth.width(), at / truth.width()).name()
              + truth.items(at % truth.width(), at / truth.width()));
    }
    // Those that wander have had one step, so monsters are compared without their places.
    truth.monsters().stream()
        .map(monster -> monster.name() + (monster.awareness() == Awareness.ASLEEP))
        .sorted()
        .forEach(things::add);
    return things;
  }
}
