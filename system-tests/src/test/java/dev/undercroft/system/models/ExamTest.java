package dev.undercroft.system.models;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.bots.play.RemoteExams;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import dev.undercroft.system.access.Player;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.wire.ActionJson;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Trials and exams, from the gateway to the board. */
@Tag("arena")
class ExamTest {
  private final Arena arena = Arena.shared();
  private final Agent agent = arena.agent("examinee");

  @Test
  void anExamsTrialsReachItsPageAndTheBoardAndAReplayVerifies(@TempDir Path folder)
      throws IOException, InterruptedException {
    String exam = agent.startExam();
    String abandoned = agent.nextTrial(exam);
    agent.abandon(abandoned).expect(200);
    String played = agent.nextTrial(exam);
    new RemoteExams(URI.create(arena.http().base()), agent.key(), line -> {})
        .playNext(exam, Duration.ZERO);
    String result =
        agent.state(played).at("/outcome/result").asText().equals("victory") ? "passed" : "failed";
    String open = agent.nextTrial(exam);

    Arena.eventually(
        () -> {
          JsonNode trials =
              arena.http().get("/api/exams/" + exam).expect(200).json().path("trials");
          assertThat(trials.findValuesAsText("gameId")).containsExactly(abandoned, played, open);
          assertThat(trials.findValuesAsText("result")).containsExactly("failed", result, "open");
          assertThat(
                  arena
                      .http()
                      .get("/api/trials/leaderboard")
                      .expect(200)
                      .json()
                      .findValuesAsText("agent"))
              .contains(agent.name());
          arena.http().get("/api/games/" + played + "/replay").expect(200);
          arena.http().get("/api/games/" + open + "/solution").expect(409);
        });
    Path replay =
        Files.write(
            folder.resolve("trial.json"),
            arena.http().get("/api/games/" + played + "/replay").bytes());
    assertThat(arena.undercroft("verify", replay.toString()).status()).isZero();
    assertThat(usedToday()).containsExactly(0, 0, 1);
    agent.abandon(open).expect(200);
  }

  @Test
  void theSolverPassesAPracticeTrialWhichIsNoGameOfTheDay() {
    Ruleset ruleset = Rulesets.trials();
    var solution = Trials.solve(ruleset, Trials.make(ruleset, Trials.source("levers", 3, "7")));
    String game = agent.start(Map.of("trial", "levers", "trialLevel", 3, "seed", 7));

    JsonNode answer =
        agent
            .http()
            .post(
                Agent.GAMES + "/" + game + "/input",
                Map.of("actions", solution.actions().stream().map(ActionJson::write).toList()))
            .expect(200)
            .json();

    assertThat(answer.at("/outcome/result").asText()).isEqualTo("victory");
    assertThat(usedToday()).containsExactly(0, 1, 0);
  }

  @Test
  void anAccountsExportHasItsExamAndItsDeletionFailsTheOpenTrial() {
    Player player = Player.approved(arena);
    Agent own = player.newAgent();
    String exam = own.startExam();
    own.nextTrial(exam);

    assertThat(
            player
                .http()
                .get("/api/account/export")
                .expect(200)
                .json()
                .path("exams")
                .findValuesAsText("examId"))
        .containsExactly(exam);
    player.http().delete("/api/account").expect(200);

    Arena.eventually(
        () -> {
          JsonNode page = arena.http().get("/api/exams/" + exam).expect(200).json();
          assertThat(page.at("/trials/0/result").asText()).isEqualTo("failed");
          assertThat(page.toString()).doesNotContain(own.name());
        });
  }

  private List<Integer> usedToday() {
    JsonNode quota = agent.http().get("/api/agent/quota").expect(200).json();
    return List.of(
        quota.path("gamesToday").asInt(),
        quota.path("trialsToday").asInt(),
        quota.path("examsToday").asInt());
  }
}
