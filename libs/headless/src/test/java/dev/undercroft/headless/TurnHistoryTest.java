package dev.undercroft.headless;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.replay.Replay;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TurnHistoryTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 63, 64, 65, 200})
  void aCopyAndItsOriginalEachKeepTheirOwnTurns(int shared) {
    var original = new TurnHistory();
    List<Replay.Turn> ofOriginal = new ArrayList<>();
    play(original, ofOriginal, "both", shared);
    TurnHistory copy = original.copy();
    List<Replay.Turn> ofCopy = new ArrayList<>(ofOriginal);

    play(original, ofOriginal, "original", 70);
    play(copy, ofCopy, "copy", 3);

    assertThat(original.turns()).isEqualTo(ofOriginal);
    assertThat(copy.turns()).isEqualTo(ofCopy);
  }

  private static void play(TurnHistory history, List<Replay.Turn> expected, String who, int turns) {
    for (int i = 0; i < turns; i++) {
      var turn = new Replay.Turn(new Action.Use(who + i), i % 150 == 0 ? who : null);
      history.add(turn.action(), turn.reasoning());
      expected.add(turn);
    }
  }
}
