package dev.undercroft.bots;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Ruleset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Pins the released rules, generators, views and bots. The file's states and observations are what
 * release 60d7efa printed: a change that moves them needs a new rule, switch or revision. A
 * deliberate change of wording or advice may move the scenes and the guide.
 */
class RecordedGamesTest {
  static List<Named<Ruleset>> rulesets() {
    return RecordedGames.rulesets().stream().map(each -> Named.of(each.id(), each)).toList();
  }

  @ParameterizedTest
  @MethodSource("rulesets")
  void everyGamePlaysAsItDidWhenReleased(Ruleset ruleset) throws IOException {
    List<String> recorded =
        Files.readAllLines(Path.of("src/test/resources/recorded-games.txt")).stream()
            .filter(line -> line.startsWith(ruleset.id() + " "))
            .toList();

    assertThat(RecordedGames.lines(ruleset)).containsExactlyElementsOf(recorded);
  }
}
