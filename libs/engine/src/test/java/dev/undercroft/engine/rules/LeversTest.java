package dev.undercroft.engine.rules;

import static dev.undercroft.engine.Direction.EAST;
import static dev.undercroft.engine.Direction.WEST;
import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Level.level;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.Trial.Goal;
import java.util.List;
import org.junit.jupiter.api.Test;

class LeversTest {
  /** The picture's one lever is in its first corner. */
  private static Level wired(String picture, Integer... gates) {
    return level(picture)
        .trial(
            Trial.of(new Brief("test", 1, "", List.of()), Goal.REACH_PORTAL, 1)
                .withInscriptions(List.of("Beware."))
                .withLevers(List.of(new Trial.Lever(new Position(0, 0), List.of(gates)))));
  }

  @Test
  void aLeverRaisesItsShutGatesAndShutsItsRaisedOnes() {
    assertThat(wired("L@|`|", 2, 1).play(move(WEST)))
        .looksLike("L@`||")
        .says("You pull lever.", "lever moves gates 1, 2.");
  }

  @Test
  void aSecondPullUndoesTheFirstAndTellsNothingNew() {
    Level level = wired("L@|`|", 3).play(move(WEST));
    assertThat(level.play(move(WEST))).looksLike("L@|`|").says("You pull lever.");
    assertThat(level.known().clues()).containsExactly("Beware.", "lever moves gate 3.");
  }

  @Test
  void gatesAreNumberedInReadingOrder() {
    assertThat(wired("L@.|\n`.|.", 1, 2).play(move(WEST))).looksLike("L@.`\n|.|.");
  }

  @Test
  void onlyARaisedGateLetsThePlayerThrough() {
    assertThat(wired("L@|.", 1).play(move(EAST))).looksLike("L@|.");
    assertThat(wired("L@|.", 1).play(move(WEST), move(EAST), move(EAST))).looksLike("L.`@");
  }

  @Test
  void aGateDoesNotShutOnThePlayer() {
    assertThat(wired("L`@`", 1, 2).play(move(WEST), move(WEST), move(EAST))).looksLike("L`@|");
  }

  @Test
  void aLeverMayMoveNothing() {
    assertThat(wired("L@|").play(move(WEST))).says("You pull lever.", "lever moves no gate.");
    assertThat(level("L@|").play(move(WEST))).looksLike("L@|").says("You pull lever.");
  }

  @Test
  void aCopyKeepsItsOwnClues() {
    Level level = wired("L@|", 1);
    Game copy = level.game().copy();
    level.play(move(WEST));
    assertThat(copy.knowledge().clues()).containsExactly("Beware.");
    assertThat(level.game().copy().knowledge().clues()).hasSize(2);
  }
}
