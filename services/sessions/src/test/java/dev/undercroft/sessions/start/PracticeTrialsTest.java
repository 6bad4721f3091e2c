package dev.undercroft.sessions.start;

import static dev.undercroft.sessions.TestAgent.WAIT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.engine.Track;
import dev.undercroft.events.GameHeader;
import dev.undercroft.events.TrialTag;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.sessions.TestTrials;
import dev.undercroft.sessions.games.GameStore;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Trials;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class PracticeTrialsTest {
  private static final Map<String, ?> LEVERS =
      Map.of("trial", "Levers", "trialLevel", 2, "seed", 7);
  private static final Map<String, String> MISS = Map.of("text", "Let me think.");

  @Inject GameStore store;

  @Test
  void aTrialIsBarePracticeWhateverItsKeyPrefersAndItsSolutionPassesIt() {
    TestAgent agent = TestAgent.onTrack("guided");
    Answer created = agent.createGame(LEVERS);
    UUID game = TestAgent.gameIdOf(created);

    assertThat(created.header(GatewayHeaders.CPU)).isNotEmpty();
    assertThat(headerOf(game))
        .extracting(GameHeader::track, GameHeader::ranked, GameHeader::trial)
        .containsExactly(Track.BARE, false, TrialTag.practice("levers", 2));
    assertThat(agent.get(game, "scene?format=prompt").text()).contains("Trial: levers, level 2");
    agent.get(game, "screenshot").expect(200);
    Answer played = agent.post(game, "input", TestTrials.solution("levers", 2, "7")).expect(200);
    assertThat(played.json().at("/outcome/result").asText()).isEqualTo("victory");
  }

  @Test
  void aGuestNeedsOnlyTheFamily() {
    UUID game = TestAgent.guest().start(Map.of("trial", "levers"));

    assertThat(headerOf(game).trial()).isEqualTo(TrialTag.practice("levers", 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"trial":"chess"} | trial | levers
      {"trial":"levers","trialLevel":0} | trialLevel | from 1 to 12
      {"trial":"levers","trialLevel":13} | trialLevel | from 1 to 12
      {"trialLevel":2} | trialLevel | needs a trial
      {"trial":"levers","level":"one-boulder"} | trial | cannot go with
      {"trial":"levers","ruleset":"depths"} | trial | cannot go with
      {"ruleset":"trials"} | trial | levers
      {"ruleset":"trials","level":"levers"} | trial | levers
      """)
  void aFaultyRequestNamesItsField(String body, String field, String problem) {
    JsonNode refusal = TestAgent.create().createGame(body).expect(400).json();

    assertThat(refusal.at("/details/" + field + "/0").asText()).contains(problem);
  }

  @Test
  void missesUseUpTheCallsAlsoAcrossARestart() {
    TestAgent agent = TestAgent.create();
    UUID before = agent.start(Map.of("trial", "levers", "seed", 7));
    int limit = agent.get(before, "scene").json().at("/trial/callLimit").intValue();
    for (int calls = 1; calls < limit; calls++) {
      assertThat(agent.post(before, "input", MISS).json().path("callsLeft").intValue())
          .isEqualTo(limit - calls);
    }
    UUID game = TestAgent.copyInTheDatabase(before);
    assertThat(agent.get(game, "scene?format=prompt").text()).contains("Calls left: 1.");

    TestAgent retrying = agent.retrying();
    Answer last = retrying.post(game, "input", MISS).expect(200);

    assertThat(last.json().at("/outcome/reason").asText()).isEqualTo("timeout");
    assertThat(last.header(GatewayHeaders.ENDED)).isEqualTo(game.toString());
    assertThat(retrying.post(game, "input", MISS).text()).isEqualTo(last.text());
    agent.act(TestAgent.copyInTheDatabase(game), WAIT).expect(409);
  }

  @Test
  void theFamiliesAreListedAndTheTrialOfTheDayCanBePlayed() {
    Http anyone = ServiceUnderTest.http();
    JsonNode catalogue = anyone.get("/api/trials").expect(200).json();
    JsonNode daily = catalogue.path("daily");

    assertThat(catalogue.path("families").findValuesAsText("family"))
        .isEqualTo(Trials.FAMILIES.stream().map(Family::name).toList());
    assertThat(anyone.get("/api/agent/metadata?ruleset=trials").json().path("families"))
        .isEqualTo(catalogue.path("families"));
    assertThat(anyone.get("/llms.txt").text()).contains("/api/agent/exams", "Pass the trial.");
    TestAgent.create()
        .createGame(
            Map.of(
                "trial",
                daily.path("family"),
                "trialLevel",
                daily.path("level"),
                "seed",
                daily.path("seed")))
        .expect(201);
  }

  private GameHeader headerOf(UUID game) {
    return store.get(game).await().indefinitely().header();
  }
}
