package dev.undercroft.leaderboard.exam;

import static dev.undercroft.events.Topic.RESULTS;
import static dev.undercroft.leaderboard.Entrant.with;
import static dev.undercroft.leaderboard.exam.Sitting.FAMILY;
import static dev.undercroft.testing.ServiceUnderTest.http;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.engine.Ending;
import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.RankedGameStarted;
import dev.undercroft.events.TextHidden;
import dev.undercroft.events.Topic;
import dev.undercroft.leaderboard.Entrant;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.ranking.exam.Ratings;
import dev.undercroft.ranking.exam.Subject;
import dev.undercroft.ranking.exam.TrialResult;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import dev.undercroft.trials.Trials;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class ExamsTest {
  private static final String BOARD = "/api/trials/leaderboard";
  private static final String ADMIN = "/api/admin/leaderboard";

  @Inject Topics topics;

  @Test
  void anExamShowsEachTrialOnceWhateverTheOrderOfEvents() {
    Sitting exam = new Sitting("sitter");
    GameFinished passed = exam.pass(2);
    GameFinished abandoned = exam.abandon(3);
    GameFinished timedOut = exam.play(1, Ending.TIMEOUT);
    GameFinished open = exam.pass(1);
    exam.page().expect(404);

    topics.deliver(RESULTS, start(passed));
    assertThat(exam.page().expect(200).json().findValuesAsText("result")).containsExactly("open");
    topics.deliver(RESULTS, timedOut, passed, start(open), passed);
    topics.deliver(RESULTS, start(passed), start(timedOut), abandoned, start(open));

    JsonNode page = exam.page().expect(200).json();
    assertThat(page.findValuesAsText("result"))
        .containsExactly("passed", "failed", "failed", "open");
    assertThat(page.findValuesAsText("gameId"))
        .containsExactly(passed.key(), abandoned.key(), timedOut.key(), open.key());
    assertThat(page.path("status").asText()).isEqualTo("in_progress");
    assertThat(page.path("trialsPlayed").asInt()).isEqualTo(3);
    assertThat(page.path("inputTokens").asInt()).isEqualTo(3000);
    assertThat(page.toString()).doesNotContain(open.seed());
    assertRatedAs(page, result(2, true), result(3, false), result(1, false));
    assertThat(exam.standing().path("openTrials").asInt()).isEqualTo(1);
  }

  @Test
  void anEntryPoolsTheExamThatItQuit() {
    Sitting bad = new Sitting("quitter");
    Sitting good = new Sitting("quitter");
    topics.deliver(RESULTS, bad.abandon(1), bad.abandon(1));
    assertRatedAs(good.standing(), result(1, false), result(1, false));

    topics.deliver(RESULTS, good.pass(3));

    JsonNode standing = good.standing();
    assertRatedAs(standing, result(1, false), result(1, false), result(3, true));
    assertRatedAs(good.page().json(), result(3, true));
    assertThat(standing.path("exams").asInt()).isEqualTo(2);
    assertThat(standing.path("trials").asInt()).isEqualTo(3);
    assertThat(standing.path("callsPerExam").asInt()).isEqualTo(2 * Exam.TRIALS);
    assertThat(standing.path("outputTokensPerExam").asInt()).isEqualTo(50 * Exam.TRIALS);
    assertThat(standing.path("latestExams").findValuesAsText("examId"))
        .containsExactly(good.examId.toString(), bad.examId.toString());
  }

  @Test
  void aWholeExamRanksBeforeProvisionalEntriesAndThoseByTheirIntervals() {
    Sitting whole = new Sitting("thorough");
    Sitting strong = new Sitting("strong");
    Sitting weak = new Sitting("weak");
    Sitting idle = new Sitting("idle");
    topics.deliver(RESULTS, strong.pass(6), strong.pass(7), weak.abandon(1), start(idle.pass(1)));
    topics.deliver(
        RESULTS,
        IntStream.range(0, Exam.TRIALS)
            .mapToObj(i -> Trials.FAMILIES.get(i % Trials.FAMILIES.size()).name())
            .map(family -> whole.play(family, 1, Ending.DISCONNECTED))
            .toArray(GameFinished[]::new));

    assertThat(http().get(BOARD).expect(200).json().findValuesAsText("agent"))
        .containsSubsequence("thorough", "strong", "weak", "idle");
    assertThat(whole.page().json().path("status").asText()).isEqualTo("finished");
    assertThat(whole.standing().path("provisional").asBoolean(true)).isFalse();
    assertThat(whole.standing().at("/families/levers/bound").asText()).isEqualTo("below");
    assertThat(weak.standing().path("provisional").asBoolean()).isTrue();
    assertThat(weak.standing().path("rank").asInt()).isGreaterThan(2);
    assertThat(http().get(BOARD + "?model=model%20of%20weak").json().findValuesAsText("rank"))
        .containsExactly("1");
    assertThat(http().get(BOARD + "?limit=1").json().path("hasMore").asBoolean()).isTrue();
  }

  @Test
  void forgedTrialsBecomeDeadLetters() {
    Sitting exam = new Sitting("trial-forger");
    GameFinished real = exam.pass(1);
    GameFinished[] forgeries = {
      with(exam.abandon(1), "/outcome/ending", "VICTORY"),
      with(exam.pass(1), "/header/trial/level", 12),
      with(exam.pass(1), "/header/trial/family", "another"),
      with(exam.pass(1), "/header/trial/examId", null),
      with(exam.pass(1), "/header/trial/number", Exam.TRIALS + 1),
      with(exam.pass(1), "/header/trial", null),
      with(real, "/header/gameId", UUID.randomUUID())
    };

    topics.deliver(RESULTS, start(forgeries[0]), real, with(exam.pass(1), "/header/ranked", false));
    topics.deliver(RESULTS, forgeries);

    assertThat(exam.page().json().findValuesAsText("gameId")).containsExactly(real.key());
    assertThat(topics.sentRecords(Topic.DEAD_LETTERS).stream().map(record -> record.key()))
        .containsAll(Stream.of(forgeries).map(GameFinished::key).toList());
  }

  @Test
  void trialsStayOffTheDungeonsBoardsAndAPackOfTheSameNameStaysOnThem() {
    Sitting exam = new Sitting("apart");
    topics.deliver(RESULTS, exam.pass(1));

    assertThat(http().get("/api/leaderboard/rulesets").expect(200).text())
        .doesNotContain("trials@1");
    http().get("/api/agents/apart").expect(404);
    http()
        .get("/api/leaderboard/entries/" + exam.standing().path("entryId").asText() + "/results")
        .expect(404);

    topics.deliver(RESULTS, Entrant.ofOwnRuleset("trials").play(ReferenceBot.RANDOM));
    assertThat(
            http()
                .get("/api/leaderboard?ruleset=trials")
                .expect(200)
                .json()
                .findValuesAsText("agent"))
        .containsExactly("trials");
    assertThat(http().get(BOARD + "?agent=trials").json().path("entries")).isEmpty();
  }

  @Test
  void hiddenTextsAndNamesAreHiddenOnTheBoardAndTheExam() {
    Sitting exam = new Sitting("foul");
    GameFinished trial = exam.pass(1);
    topics.deliver(RESULTS, trial);
    List<String> paths = List.of(BOARD, BOARD + "?format=csv", "/api/exams/" + exam.examId);
    assertThat(paths).allMatch(path -> http().get(path).text().contains(exam.modelId));

    topics.deliver(
        Topic.AGENTS,
        new TextHidden(trial.gameId(), exam.agentId, exam.modelId, true, Instant.now()));
    assertThat(paths).noneMatch(path -> http().get(path).expect(200).text().contains(exam.modelId));

    topics.deliver(
        Topic.AGENTS,
        new TextHidden(trial.gameId(), exam.agentId, exam.modelId, false, Instant.now()),
        new AgentRenamed(exam.agentId, "hidden-abcdefabcdef", Instant.now()));
    for (String path : paths) {
      assertThat(http().get(path).text()).contains("hidden-abcdefabcdef").doesNotContain("foul");
    }
  }

  @Test
  void anAdminExcludesVouchesAndRebuilds() {
    Sitting exam = new Sitting("helped");
    GameFinished doubted = exam.pass(5);
    topics.deliver(RESULTS, doubted, exam.abandon(2));
    String exclusion = ADMIN + "/games/" + doubted.gameId() + "/exclusion";
    String entryId = exam.standing().path("entryId").asText();

    http().put(exclusion, Map.of("reason", "the solver played it")).expect(200);
    assertRatedAs(exam.standing(), result(2, false));
    assertRatedAs(exam.page().json(), result(2, false));
    assertThat(exam.standing().path("excluded").asInt()).isEqualTo(1);
    assertThat(exam.page().json().at("/trials/0/exclusion").asText())
        .isEqualTo("the solver played it");

    http().delete(exclusion).expect(200);
    http().put(ADMIN + "/entries/" + entryId + "/vouch", Map.of("vouched", true)).expect(200);
    http().post(ADMIN + "/rebuild", "").expect(200);
    assertRatedAs(exam.standing(), result(5, true), result(2, false));
    assertThat(http().get(BOARD + "?vouched=true").json().findValuesAsText("agent"))
        .containsExactly("helped");
  }

  @Test
  void theCsvHasARowForEachRatingAndBadRequestsAreNamed() {
    Sitting exam = new Sitting("exported");
    topics.deliver(RESULTS, exam.pass(1));

    List<String> rows =
        http().get(BOARD + "?agent=EXPORTED&format=csv").expect(200).text().lines().toList();

    assertThat(rows.get(0)).startsWith("rank,").endsWith(",kind,name,value,low,high,bound");
    assertThat(rows.get(1))
        .contains(
            ",overall,overall,"
                + exam.standing()
                    .at("/rating/value")
                    .decimalValue()
                    .stripTrailingZeros()
                    .toPlainString());
    assertThat(rows)
        .anyMatch(row -> row.contains(",ability,deduce,"))
        .anyMatch(row -> row.contains(",family,levers,"));
    assertThat(http().get(BOARD + "?limit=201").expect(400).json().path("details").has("limit"))
        .isTrue();
    http().get("/api/exams/nonesuch").expect(404);
  }

  private static void assertRatedAs(JsonNode shown, TrialResult... results) {
    Ratings expected = Exam.rate(Subject.all(), List.of(results));
    assertThat(shown.at("/rating/value").asDouble()).isEqualTo(expected.overall().value());
    assertThat(shown.at("/abilities/deduce/high").asDouble())
        .isEqualTo(expected.abilitiesByName().get("deduce").high());
    assertThat(shown.at("/families/levers/value").asDouble())
        .isEqualTo(expected.families().get(FAMILY).value());
  }

  private static TrialResult result(int level, boolean passed) {
    return new TrialResult(FAMILY, level, passed);
  }

  private static RankedGameStarted start(GameFinished result) {
    return new RankedGameStarted(result.header());
  }
}
