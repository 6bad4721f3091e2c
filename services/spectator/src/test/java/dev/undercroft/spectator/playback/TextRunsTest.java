package dev.undercroft.spectator.playback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TextRunsTest {
  private static final List<String> TEXTS = List.of("", "north", "\0", "ÿ", "🐉", "x".repeat(5000));

  @Test
  void everyTextComesBackAtItsTurn() {
    for (int seed = 0; seed < 200; seed++) {
      var random = new Random(seed);
      var runs = new TextRuns();
      Map<Integer, String> said = new HashMap<>();
      for (int turn = 1; turn < 60; turn += random.nextInt(5) == 0 ? 2 : 1) {
        said.put(turn, TEXTS.get(random.nextInt(TEXTS.size())));
        runs.add(turn, said.get(turn).getBytes(UTF_8));
      }

      Map<Integer, String> read = new HashMap<>();
      runs.rows().forEach((turn, row) -> TextRuns.read(turn, row.getBytes(), read));

      assertThat(read).as("seed " + seed).isEqualTo(said);
    }
  }

  @Test
  void aRowEndsAtASilentTurnOrWhenItIsLarge() {
    var runs = new TextRuns();
    List.of(1, 2, 4).forEach(turn -> runs.add(turn, new byte[10]));
    List.of(5, 6, 7).forEach(turn -> runs.add(turn, new byte[5000]));
    assertThat(runs.rows().keySet()).containsExactly(1, 4, 7);
  }
}
