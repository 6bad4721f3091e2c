package dev.undercroft.cli.replays;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive was downloaded from an arena, so it also pins the format's first version. */
class VerifyContestTest {
  private static final Path ARCHIVE = Path.of("src/test/resources/contest-v1.jsonl");

  @TempDir Path folder;

  private List<String> lines;

  @BeforeEach
  void readTheArchive() throws IOException {
    lines = new ArrayList<>(Files.readAllLines(ARCHIVE));
  }

  @Test
  void aDownloadedArchiveIsVerified() {
    assertThat(Run.of("verify", ARCHIVE).succeeded())
        .isEqualToIgnoringNewLines(
            "verified: the contest \"Friday cup\" on classic@1. Dungeons: 2, entrants: 3, games: 5");
  }

  @Test
  void soIsOneThatAnEditorSaved() throws IOException {
    assertThat(verify("\uFEFF" + String.join("\r\n\r\n", lines)).succeeded())
        .startsWith("verified");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 | "seed":"               | "seed":"0              | dungeon 1: its seed does not give its hash
      0 | "totalScore":\\d+      | "totalScore":199       | claim totalScore 199
      0 | "meanScore":[\\d.]+    | "meanScore":99.5       | claim meanScore 99.5
      0 | "rank":2               | "rank":1               | claim rank 1, but the games give 2
      0 | "low":[-\\d.]+         | "low":0.5              | claim aheadOfNext.low 0.5
      0 | "aheadOfNext":\\{.*?}  | "aheadOfNext":null     | aheadOfNext should be there
      1 | "score":\\d+           | "score":99             | score: the replay claims 99
      1 | "actions":".*"         | "actions":""           | outcome: the replay claims
      1 | "number":1             | "number":3             | has no dungeon 3
      1 | "entrantId":"          | "entrantId":"x         | its entrant is not in the standings
      """)
  void aChangedClaimDoesNotMatch(int line, String claim, String forged, String finding)
      throws IOException {
    lines.set(line, lines.get(line).replaceFirst(claim, forged));

    assertDoesNotMatch(finding);
  }

  @Test
  void aMissingGameIsNoticed() throws IOException {
    lines.remove(lines.size() - 1);

    assertDoesNotMatch("claim games 2, but the games give 1");
  }

  @Test
  void aDungeonPlayedTwiceIsNoticed() throws IOException {
    lines.add(lines.get(1));

    assertDoesNotMatch("has played dungeon 1 twice");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 | "formatVersion":1      | "formatVersion":2      | line 1: formatVersion must be 1
      0 | "seedHash":"\\w+",     | ''                     | line 1: dungeons.seedHash is missing
      0 | "dungeons":\\[.*?]     | "dungeons":[]          | line 1: a contest has at least one dungeon
      0 | "standings".*          | "stand                 | line 1: is cut short
      0 | classic@1              | chess@1                | chess@1
      2 | "score":\\d+           | "score":null           | line 3: score is missing
      2 | "actions":"            | "actions":"?           | line 3: actions is missing, or of the wrong type
      2 | .+                     | null                   | line 3: a game must be a JSON object
      5 | "stateHash.*           | ''                     | line 6: is cut short
      """)
  void aDamagedFileIsRefusedInOneLine(int line, String part, String damaged, String cause)
      throws IOException {
    lines.set(line, lines.get(line).replaceFirst(part, damaged));

    Run run = verify(String.join("\n", lines));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(cause);
  }

  private void assertDoesNotMatch(String finding) throws IOException {
    Run run = verify(String.join("\n", lines));

    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).startsWith("does not match").contains(finding);
  }

  private Run verify(String text) throws IOException {
    return Run.of("verify", Files.writeString(folder.resolve("contest.jsonl"), text));
  }
}
