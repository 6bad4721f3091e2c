package dev.undercroft.cli.trials;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.cli.Run;
import dev.undercroft.content.Rulesets;
import dev.undercroft.headless.HeadlessGame;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.wire.ActionJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrialsCommandsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static Run run(String line) {
    return Run.of((Object[]) line.split(" ", -1));
  }

  private static HeadlessGame levers(String seed) {
    return HeadlessGame.start(Rulesets.trials(), Trials.source("levers", 3, seed));
  }

  @Test
  void listGivesALineForEachFamily() {
    assertThat(run("trials list --json").succeeded().lines())
        .hasSameSizeAs(Trials.FAMILIES)
        .anyMatch(
            line ->
                line.startsWith("{\"family\":\"levers\",\"ability\":\"deduce\",\"levels\":12,"));
    assertThat(run("trials list").succeeded()).containsPattern("levers +deduce +12 levels");
  }

  @Test
  void theActionsThatSolvePrintsPassTheTrialsOfItsSeeds() throws IOException {
    List<String> lines =
        run("trials solve levers --level 3 --seed 9 --count 2 --json").succeeded().lines().toList();

    assertThat(lines).hasSize(2);
    for (int i = 0; i < lines.size(); i++) {
      JsonNode solution = JSON.readTree(lines.get(i));
      assertThat(solution.path("seed").asInt()).isEqualTo(9 + i);
      HeadlessGame game = levers(solution.path("seed").asText());
      solution.path("actions").forEach(action -> game.play(ActionJson.read(action), null));
      assertThat(game.known().score()).isEqualTo(100);
    }
  }

  @Test
  void showPrintsThePromptAndTheGuideIfAsked() {
    String prompt = run("trials show levers --level 3 --seed 9").succeeded();

    assertThat(prompt).contains("Goal: Raise every gate", "Choices:");
    assertThat(run("trials show levers --level 3 --seed 9 --guide").succeeded())
        .startsWith("# Undercroft: trials@1")
        .endsWith(prompt);
  }

  @Test
  void aRandomPlayerIsRatedAtTheBottomOfTheScale() {
    assertThat(run("trials exam --player random --seed 3").succeeded())
        .contains(" of 120 trials", "\ndeduce ", "\nlevers ")
        .containsPattern("overall +(below 1|1\\.\\d) ");
  }

  @Test
  void aReplayOfATrialVerifiesAndIsDrawnEvenIfItRanOutOfCalls(@TempDir Path folder)
      throws IOException {
    HeadlessGame passed = levers("1");
    Examinee.of(Skill.SOLVER).play(passed, Trials.family("levers"), "1", prompt -> {});
    HeadlessGame outOfCalls = levers("1");
    while (!outOfCalls.over()) {
      outOfCalls.play(new Input.ByReply("Hmm."), null);
    }

    for (HeadlessGame game : List.of(passed, outOfCalls)) {
      Path replay = Files.write(folder.resolve("trial.json"), ReplayJson.write(game.replay()));
      Path gif = folder.resolve(game.known().turn() + ".gif");
      assertThat(Run.of("verify", replay).succeeded())
          .startsWith("verified: trials@1, " + (game.known().turn() > 0 ? "victory" : "timeout"));
      Run.of("frames", replay, "--out", gif, "--max", 3).succeeded();
      assertThat(gif).isNotEmptyFile();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "trials solve chess, trial must be one of",
    "trials solve levers --level 13, --level must be from 1 to 12",
    "trials solve levers --count 0, --count must be",
    "trials show, FAMILY",
    "trials exam --player me, --player must be one of solver",
    "sim --ruleset trials, holds only trials",
    "bot --ruleset trials, holds only trials",
    "level check x --ruleset trials, holds only trials",
    "level play x --ruleset trials@1, holds only trials",
    "content tables trials, holds only trials"
  })
  void aMistakeExitsTwoWithOneLine(String line, String cause) {
    Run run = run(line);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(cause);
  }
}
