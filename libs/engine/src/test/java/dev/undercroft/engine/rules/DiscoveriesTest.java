package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Action.PICKUP;
import static dev.undercroft.engine.Action.WAIT;
import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.NORTH;
import static dev.undercroft.engine.Direction.SOUTH;
import static dev.undercroft.engine.Direction.WEST;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Level.level;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Discoveries;
import dev.undercroft.engine.Discoveries.Discovery;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.Trial.Goal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiscoveriesTest {
  /** What would stop a list after each action; empty for nothing. */
  private static List<String> stops(Level level, Action... actions) {
    Discoveries discoveries = new Discoveries(level.known());
    List<String> stops = new ArrayList<>();
    for (Action action : actions) {
      level.play(action);
      Discovery found = discoveries.afterTurn();
      stops.add(found == null ? "" : found.because());
    }
    return stops;
  }

  @Test
  void whatIsKnownAlreadyIsNoNews() {
    assertThat(stops(level("@-^.D"), move(EAST), PICKUP)).containsOnly("");
  }

  @Test
  void bareGroundIsNoNews() {
    assertThat(stops(level("@+..="), move(EAST), move(EAST))).containsOnly("");
  }

  @Test
  void aNewItemOrTrapStopsAListOnce() {
    assertThat(stops(level("@+.-"), WAIT, move(EAST), move(EAST)))
        .containsExactly("", "you saw a new key", "");
    assertThat(stops(level("@+.^"), move(EAST), move(EAST)))
        .containsExactly("you saw a new trap", "");
  }

  @Test
  void aMonsterOutranksAnItemAndBothAreThenKnown() {
    Level level = level("@+-D");
    Discoveries discoveries = new Discoveries(level.known());
    level.play(move(EAST));
    assertThat(discoveries.afterTurn()).isEqualTo(new Discovery(true, "the dummy came into view"));
    level.play(WAIT);
    assertThat(discoveries.afterTurn()).isNull();
  }

  @Test
  void aMonsterThatComesBackIntoViewIsNoNews() {
    Level level = level("@...D\n.####\n.####");
    assertThat(level.known().monsters()).hasSize(1);
    assertThat(stops(level, move(SOUTH), move(SOUTH), move(NORTH), move(NORTH))).containsOnly("");
  }

  @Test
  void onlyTheFirstPullOfALeverIsAClue() {
    Trial trial =
        Trial.of(new Brief("test", 1, "", List.of()), Goal.REACH_PORTAL, 1)
            .withLevers(List.of(new Trial.Lever(new Position(0, 0), List.of(1))));
    assertThat(stops(level("L@|").trial(trial), move(WEST), move(WEST)))
        .containsExactly("you found a clue", "");
  }
}
