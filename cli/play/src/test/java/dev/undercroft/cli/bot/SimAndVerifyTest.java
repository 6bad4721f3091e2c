package dev.undercroft.cli.bot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimAndVerifyTest {
  @TempDir static Path folder;
  private static String replay;

  @BeforeAll
  static void play() throws IOException {
    Run sim =
        Run.of("sim", "--bot", "Greedy", "--games", 3, "--seed", 41, "--replays", folder, "--json");
    JsonNode totals = new ObjectMapper().readTree(sim.out());
    assertThat(totals.fieldNames())
        .toIterable()
        .contains("games", "victories", "meanScore", "meanFloor", "turns", "seconds");
    assertThat(totals.path("games").asInt()).isEqualTo(3);
    replay = Files.readString(folder.resolve("greedy-classic-43.json"));
  }

  @Test
  void theBotFirstPlaysOnATrackAndItsReplayHoldsItsCalls() throws IOException {
    Run sim =
        Run.of(
            "sim",
            "--bot",
            "first",
            "--track",
            "PLAIN",
            "--ruleset",
            "depths",
            "--replays",
            folder,
            "--json");
    assertThat(new ObjectMapper().readTree(sim.out()).path("track").asText()).isEqualTo("plain");

    String saved = Files.readString(folder.resolve("first-depths-plain-1.json"));
    assertThat(saved)
        .contains("\"track\":\"plain\"", "\"first\":true")
        .doesNotContain("\"first\":false");
    assertThat(verify(saved).exit()).isZero();
    Run refused = Run.of("sim", "--track", "easy");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("track must be one of guided, plain, bare");
  }

  private static Run verify(String text) throws IOException {
    return Run.of("verify", Files.writeString(folder.resolve("edited.json"), text));
  }

  @Test
  void aSavedReplayIsAcceptedHoweverAnEditorSavedIt() throws IOException {
    assertThat(verify(replay).out()).startsWith("verified: classic@1");
    assertThat(verify("\uFEFF" + replay.replace("\n", "\r\n\r\n")).exit()).isZero();
    assertThat(
            verify(replay.replace("\"move\"", "\"MOVE\"").replace("\"north\"", "\"North\"")).exit())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
"score":\\d+ | "score":99 | score: the replay claims 99
"seed":"43" | "seed":"44" | seedHash:
"stateHash":"....... | "stateHash":"0000000 | stateHash:
"turns":\\d+ | "turns":1 | outcome:
(?m)^\\].$ | ,{"action":"wait"}]} | actions:
""")
  void aForgedReplayExitsOneAndNamesTheFirstDifference(
      String pattern, String forgery, String difference) throws IOException {
    Run run = verify(replay.replaceFirst(pattern, forgery));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains(difference);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
(?s).* | '' | is empty
(?s),\\n[^\\n]*\\n].\\n$ | , | is cut short
      (?s)".\\n].\\n$ | '' | is cut short
"formatVersion":1 | "formatVersion":2 | formatVersion
classic@1 | classic@9 | unknown ruleset
"action":"move" | "action":"fly" | (line
""")
  void anUnreadableReplayExitsTwoWithOneLine(String pattern, String damage, String cause)
      throws IOException {
    Run run = verify(replay.replaceFirst(pattern, damage));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "--bot, clever, unknown bot",
    "--ruleset, chess, unknown ruleset",
    "--games, 0, --games must be",
    "--packs, /no/such, no such folder"
  })
  void aMistakenOptionExitsTwoWithOneLine(String option, String value, String cause) {
    Run run = Run.of("sim", option, value);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(cause);
  }
}
