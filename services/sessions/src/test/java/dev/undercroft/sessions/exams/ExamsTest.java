package dev.undercroft.sessions.exams;

import static dev.undercroft.sessions.TestAgent.WAIT;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameHeader;
import dev.undercroft.events.Topic;
import dev.undercroft.events.TrialTag;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.sessions.TestTrials;
import dev.undercroft.sessions.games.GameStore;
import dev.undercroft.sessions.games.StoredGame;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class ExamsTest {
  private static final String EXAMS = "/api/agent/exams";
  private static final Map<String, String> MODEL = Map.of("modelId", "m-1");

  @Inject GameStore games;
  @Inject Topics topics;

  private TestAgent agent;
  private UUID exam;

  @BeforeEach
  void startAnExam() {
    agent = TestAgent.create();
    exam = UUID.fromString(agent.createExam(MODEL).expect(201).json().path("examId").asText());
  }

  @Test
  void aPassedTrialIsRankedAndRaisesTheRatingAndAnAbandonedOneLowersIt() {
    UUID first = TestAgent.gameIdOf(next(agent));
    assertThat(state().path("openGameId").asText()).isEqualTo(first.toString());
    StoredGame stored = stored(first);
    TrialTag tag = stored.header().trial();
    double atFirst = ratingOf(tag.family());

    agent
        .post(
            first, "input", TestTrials.solution(tag.family(), tag.level(), stored.source().seed()))
        .expect(200);

    assertThat(ratingOf(tag.family())).isGreaterThan(atFirst);
    await()
        .until(
            () ->
                !TestAgent.eventsOf(first, topics, Topic.RESULTS).stream()
                    .filter(GameFinished.class::isInstance)
                    .toList()
                    .isEmpty());
    assertThat(TestAgent.eventsOf(first, topics, Topic.RESULTS))
        .filteredOn(GameFinished.class::isInstance)
        .map(event -> ((GameFinished) event).header())
        .first()
        .extracting(GameHeader::ranked, GameHeader::modelId, GameHeader::trial)
        .containsExactly(true, "m-1", new TrialTag(tag.family(), tag.level(), exam, 1));

    UUID second = TestAgent.gameIdOf(next(agent));
    String family = stored(second).header().trial().family();
    double before = ratingOf(family);
    agent.abandon(second).expect(200);

    assertThat(ratingOf(family)).isLessThan(before);
    assertThat(state().path("trialsPlayed").intValue()).isEqualTo(2);
    assertThat(state().path("openGameId").isNull()).isTrue();
  }

  @Test
  void requestsAtOnceDealOneTrial() {
    List<Answer> answers = TestAgent.atOnce(6, n -> next(agent));

    assertThat(answers).map(Answer::status).containsExactlyInAnyOrder(201, 200, 200, 200, 200, 200);
    assertThat(answers.stream().map(answer -> answer.json().path("gameId")).distinct()).hasSize(1);
  }

  @Test
  void aSecondCopyCannotStoreTheSameTrial() {
    StoredGame dealt = stored(TestAgent.gameIdOf(next(agent)));

    assertThat(games.insert(dealt, null, 0).await().indefinitely()).isFalse();
  }

  @Test
  void theOpenTrialComesBackAsItStandsAndARetryGetsItsFirstAnswer() {
    TestAgent retrying = agent.retrying();
    Answer first = next(retrying);
    UUID trial = TestAgent.gameIdOf(first);
    agent.act(trial, WAIT).expect(200);

    assertThat(next(agent).expect(200).json().at("/observation/turn").intValue()).isEqualTo(1);
    agent.abandon(trial);
    assertThat(next(retrying).expect(201).text()).isEqualTo(first.text());
    assertThat(TestAgent.gameIdOf(next(agent))).isNotEqualTo(trial);
  }

  @Test
  void aRetriedStartMakesOneExam() {
    TestAgent retrying = agent.retrying();
    String first = retrying.createExam(MODEL).expect(201).text();

    assertThat(retrying.createExam(MODEL).expect(201).text()).isEqualTo(first);
    retrying.createExam(Map.of("modelId", "m-2")).expect(400);
    JsonNode page = agent.http().get(EXAMS + "?limit=1&offset=1").expect(200).json();
    assertThat(page.findValuesAsText("examId")).containsExactly(exam.toString());
    assertThat(page.path("hasMore").booleanValue()).isFalse();
  }

  @Test
  void aTrialCanBeForkedOnlyOnceItHasEndedAndTheForkIsPractice() {
    UUID trial = TestAgent.gameIdOf(next(agent));
    agent.fork(trial, "").expect(409);
    agent.abandon(trial);

    GameHeader fork = stored(TestAgent.gameIdOf(agent.fork(trial, ""))).header();

    assertThat(fork.ranked()).isFalse();
    assertThat(fork.trial().examId()).isNull();
    assertThat(state().path("trialsPlayed").intValue()).isEqualTo(1);
  }

  @Test
  void onlyItsAgentSeesAnExamAndOnlyARankedKeyTakesOne() {
    TestAgent other = TestAgent.create();

    other.http().get(EXAMS + "/" + exam).expect(404);
    next(other).expect(404);
    assertThat(other.http().get(EXAMS).json().path("exams")).isEmpty();
    assertThat(TestAgent.guest().createExam(MODEL).expect(403).text()).contains("ranked");
    agent.withPracticeKey().createExam(MODEL).expect(403);
    next(agent.withPracticeKey()).expect(403);
  }

  @Test
  void anExamIsDoneAfterItsLastTrial() {
    UUID first = TestAgent.gameIdOf(next(agent));
    agent.abandon(first);
    query(
        """
        insert into game
        select (jsonb_populate_record(game, jsonb_build_object(
          'id', md5(id::text || n)::uuid, 'seed', seed || n, 'exam_number', n, 'due_at', null))).*
        from game, generate_series(2, ?) n where id = ?
        """,
        Exam.TRIALS - 1,
        first);
    UUID last = TestAgent.gameIdOf(next(agent));
    assertThat(state().path("status").asText()).isEqualTo("in_progress");
    agent.abandon(last);

    assertThat(next(agent).expect(200).text()).isEqualTo("{\"done\":true}");
    assertThat(state().path("status").asText()).isEqualTo("finished");
    assertThat(agent.http().get(EXAMS).json().at("/exams/0/trialsPlayed").intValue())
        .isEqualTo(Exam.TRIALS);
  }

  private Answer next(TestAgent caller) {
    return caller.http().post(EXAMS + "/" + exam + "/next", "");
  }

  private JsonNode state() {
    return agent.http().get(EXAMS + "/" + exam).expect(200).json();
  }

  private double ratingOf(String family) {
    return state().at("/families/" + family + "/value").doubleValue();
  }

  private StoredGame stored(UUID game) {
    return games.get(game).await().indefinitely();
  }
}
