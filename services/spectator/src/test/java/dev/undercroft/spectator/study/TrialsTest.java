package dev.undercroft.spectator.study;

import static dev.undercroft.events.Topic.GAMES;
import static dev.undercroft.testing.ServiceUnderTest.http;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.Action;
import dev.undercroft.events.TrialTag;
import dev.undercroft.spectator.TestGame;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import dev.undercroft.views.wire.ActionJson;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class TrialsTest {
  @Inject Topics topics;

  private final UUID agent = UUID.randomUUID();

  @Test
  void byDefaultTheOnlyTrialsListedAreThoseThatExamsAreRunning() {
    UUID exam = UUID.randomUUID();
    TestGame dungeon =
        started(new TestGame(TestGame.header(agent, "m", TestGame.CALM, true), null));
    TestGame practice = started(TestGame.ofTrial(agent, TrialTag.practice("levers", 2)));
    TestGame ended = started(TestGame.ofTrial(agent, new TrialTag("levers", 1, exam, 1)));
    TestGame live = started(TestGame.ofTrial(agent, new TrialTag("levers", 3, exam, 2)));
    topics.deliver(GAMES, ended.finish(), dungeon.finish());

    assertThat(list("")).isEqualTo(ids(live, dungeon));
    assertThat(list("&status=finished")).isEqualTo(ids(dungeon));
    assertThat(list("&trial=any")).isEqualTo(ids(live, ended, practice, dungeon));
    assertThat(list("&trial=false")).isEqualTo(ids(dungeon));
    assertThat(list("&exam=" + exam)).isEqualTo(ids(live, ended));
    for (String query : List.of("&trial=true", "&trial=Levers", "&ruleset=trials")) {
      assertThat(list(query)).as(query).isEqualTo(ids(live, ended, practice));
    }
    assertThat(live.get("").json().path("trial").toString())
        .isEqualTo("{\"family\":\"levers\",\"level\":3,\"examId\":\"" + exam + "\",\"number\":2}");
    assertThat(http().get("/api/games?trial=chess").expect(400).text()).contains("levers");
    assertThat(http().get("/api/games?exam=7").expect(400).json().path("details").has("exam"))
        .isTrue();
  }

  @Test
  void aSolutionIsShownOnceItsTrialHasEndedAndPassesIt() {
    TrialTag trial = TrialTag.practice("levers", 4);
    TestGame failed = started(TestGame.ofTrial(agent, trial));
    topics.deliver(GAMES, failed.say("I give up"));
    failed.get("/solution").expect(409);
    topics.deliver(GAMES, failed.finish());

    JsonNode solution = failed.get("/solution").expect(200).json();

    List<Action> actions = solution.path("actions").valueStream().map(ActionJson::read).toList();
    TestGame copy = started(TestGame.ofTrial(agent, trial));
    topics.deliver(GAMES, copy.play(actions, null), copy.finish());
    assertThat(copy.get("").json().path("ending").asText()).isEqualTo("victory");
    JsonNode frames = copy.get("/frames?count=500").json();
    assertThat(solution.at("/start/frame")).isEqualTo(frames.at("/start/frame"));
    assertThat(solution.findValues("change")).isEqualTo(frames.findValues("change"));
    assertThat(solution.toString()).doesNotContain("I give up", "minds");
    assertThat(failed.get("/solution?reveal=true").expect(200).text()).contains("minds");
  }

  @Test
  void aTrialWhoseTextIsHiddenIsStillATrial() {
    TestGame game = started(TestGame.ofTrial(agent, TrialTag.practice("levers", 2)));
    topics.deliver(GAMES, game.finish());
    JsonNode before = game.get("/solution").expect(200).json();

    game.hideReasoning(true).expect(200);

    JsonNode after = game.get("/solution").expect(200).json();
    assertThat(after.at("/start/frame/trial"))
        .isNotEmpty()
        .isEqualTo(before.at("/start/frame/trial"));
    assertThat(after.path("actions")).isEqualTo(before.path("actions"));
  }

  @Test
  void anotherGameHasNoSolution() {
    assertThat(started(new TestGame()).get("/solution").expect(404).text())
        .contains("Only a trial");
  }

  private TestGame started(TestGame game) {
    topics.deliver(GAMES, game.start());
    return game;
  }

  private List<String> list(String query) {
    return http()
        .get("/api/games?agent=" + agent + query)
        .expect(200)
        .json()
        .findValuesAsText("gameId");
  }

  private static List<String> ids(TestGame... games) {
    return Stream.of(games).map(game -> game.id().toString()).toList();
  }
}
