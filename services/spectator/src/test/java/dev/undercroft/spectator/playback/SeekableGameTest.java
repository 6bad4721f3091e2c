package dev.undercroft.spectator.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.spectator.TestGame;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeekableGameTest {
  private static final RequestCost IN_TIME = RequestCost.inBackground("test", Duration.ofDays(1));
  private static final RequestCost TOO_LATE =
      RequestCost.inBackground("test", Duration.ofSeconds(-1));

  private int reportedWeight;

  @Test
  void aSeekThatRunsOutOfTimeIsContinuedByTheNext() {
    SeekableGame game = of(new TestGame().state(), 300);

    assertThatThrownBy(
            () ->
                game.playOn(
                    game.gameAt(0, IN_TIME),
                    300,
                    IN_TIME,
                    now -> (now.turn() < 120 ? IN_TIME : TOO_LATE).check()))
        .isInstanceOf(ApiError.class);

    assertThat(game.gameAt(120, TOO_LATE).turn()).as("needs no turn played").isEqualTo(120);
    assertThatThrownBy(() -> game.gameAt(121, TOO_LATE)).isInstanceOf(ApiError.class);
  }

  @Test
  void aGrowingGameKeepsFewCheckpointsAndReportsTheirWeight() {
    Game start = new TestGame().state();
    SeekableGame game = of(start.copy(), 1000);
    for (int turn = 1000; turn < 20_000; turn += 1000) {
      game.extend(turn, waits(1000));
      game.gameAt(turn + 1000, IN_TIME);
    }
    waits(12_345).forEach(start::play);

    assertThat(game.gameAt(12_345, IN_TIME).stateHash()).isEqualTo(start.stateHash());
    assertThat(reportedWeight - 24 * 20_000).isBetween(5 * start.weight(), 11 * start.weight());
    assertThat(game.isHeavy()).isFalse();
  }

  @Test
  void aHeavyGameWeighsItsMonsters() {
    SeekableGame game = of(TestGame.heavy(true).state(), 1);
    game.gameAt(1, IN_TIME);

    assertThat(game.isHeavy()).isTrue();
    assertThat(reportedWeight).isGreaterThan(16 << 20);
  }

  private SeekableGame of(Game start, int turns) {
    return new SeekableGame(start, 0, waits(turns), grown -> reportedWeight = grown.weight());
  }

  private static List<Action> waits(int turns) {
    return Collections.nCopies(turns, Action.WAIT);
  }
}
