package dev.undercroft.cli.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.cli.Run;
import dev.undercroft.cli.system.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCommandTest {
  @TempDir static Path played;
  @TempDir Path scratch;

  private static JsonNode json(Object... words) throws IOException {
    return new ObjectMapper().readTree(Run.of(words).out());
  }

  private static double explorersMean;
  private static double randomsMean;

  private static double playSuite(String bot) throws IOException {
    return json(
            "sim",
            "--bot",
            bot,
            "--suite",
            "classic-10",
            "--replays",
            played.resolve(bot),
            "--json")
        .path("meanScore")
        .asDouble();
  }

  @BeforeAll
  static void play() throws IOException {
    explorersMean = playSuite("explorer");
    randomsMean = playSuite("random");
  }

  @Test
  void theStrongerBotIsBetterByTheDifferenceOfTheMeans() throws IOException {
    JsonNode result =
        json(
            "compare",
            played.resolve("explorer"),
            played.resolve("random"),
            "--suite",
            "classic-10",
            "--json");
    assertThat(result.path("games").asInt()).isEqualTo(10);
    assertThat(result.path("difference").asDouble())
        .isCloseTo(explorersMean - randomsMean, within(0.1))
        .isBetween(result.path("low").asDouble(), result.path("high").asDouble());
    assertThat(result.path("better").asText()).isEqualTo("A");
    assertThat(Run.of("compare", played.resolve("random"), played.resolve("explorer")).out())
        .contains("B is better.");
  }

  @Test
  void anAgentIsNoBetterThanItself() {
    assertThat(Run.of("compare", played.resolve("explorer"), played.resolve("explorer")).out())
        .contains("(A - B): +0.0", "do not tell them apart");
  }

  @Test
  void aMissingGameIsReportedAndASuiteRequiresIt() throws IOException {
    Folders.copy(played.resolve("random"), scratch);
    Files.delete(Folders.list(scratch).get(3));
    assertThat(Run.of("compare", played.resolve("explorer"), scratch).out())
        .contains("9 paired games (1 without a partner left out)", "no verdict");
    Run strict = Run.of("compare", played.resolve("explorer"), scratch, "--suite", "classic-10");
    assertThat(strict.exit()).isEqualTo(2);
    assertThat(strict.err()).contains("on the seed 110003").hasLineCount(1);
  }

  @Test
  void aSecondTryOfASeedIsRefused() throws IOException {
    Folders.copy(played.resolve("random"), scratch);
    Files.copy(Folders.list(played.resolve("explorer")).get(0), scratch.resolve("again.json"));
    Run run = Run.of("compare", scratch, scratch);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("the same dungeon").hasLineCount(1);
  }

  @Test
  void twoTracksAreNamedAndAFolderHoldsOnlyOne() throws IOException {
    Path guided = Folders.list(played.resolve("random")).get(0);
    ObjectNode replay = (ObjectNode) new ObjectMapper().readTree(guided.toFile());
    Files.writeString(scratch.resolve("bare.json"), replay.put("track", "bare").toString());
    assertThat(Run.of("compare", scratch, played.resolve("random")).out())
        .startsWith("A played the bare track, B the guided track\n1 paired games");

    Files.copy(Folders.list(played.resolve("random")).get(1), scratch.resolve("guided.json"));
    Run mixed = Run.of("compare", scratch, played.resolve("random"));
    assertThat(mixed.exit()).isEqualTo(2);
    assertThat(mixed.err()).contains("different tracks").hasLineCount(1);
  }

  @Test
  void aRaisedScoreFailsTheComparison() throws IOException {
    ObjectNode replay =
        (ObjectNode)
            new ObjectMapper().readTree(Folders.list(played.resolve("random")).get(0).toFile());
    Files.writeString(scratch.resolve("forged.json"), replay.put("score", 99).toString());
    Run run = Run.of("compare", scratch, played.resolve("random"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("forged.json does not match. score");
  }

  @Test
  void foldersWithoutReplaysAreAMistake() {
    assertThat(Run.of("compare", scratch, scratch).err()).contains("holds no replays");
    assertThat(Run.of("compare", scratch.resolve("none"), scratch).err())
        .contains("no such folder");
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost:8080", "http://127.0.0.1:99999", "http://a:b:c", "http://["})
  void aMalformedAddressIsOneLine(String url) {
    Run run = Run.of("suites", "classic-10", "--agent", "a", "--out", scratch, "--url", url);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--url must be an address").hasLineCount(1);
  }

  @Test
  void suitesAreListedWithTheirSeeds() {
    assertThat(Run.of("suites").out()).contains("depths-30");
    assertThat(Run.of("suites", "Depths-10").out()).startsWith("210000\n").hasLineCount(10);
    assertThat(Run.of("suites", "nope").exit()).isEqualTo(2);
  }
}
