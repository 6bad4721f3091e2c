package dev.undercroft.leaderboard.intake;

import static dev.undercroft.bots.ReferenceBot.EXPLORER;
import static dev.undercroft.bots.ReferenceBot.RANDOM;
import static dev.undercroft.events.Topic.RESULTS;
import static dev.undercroft.leaderboard.Entrant.with;
import static dev.undercroft.testing.ServiceUnderTest.http;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Track;
import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.Event;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.RankedGameStarted;
import dev.undercroft.events.TextHidden;
import dev.undercroft.events.Topic;
import dev.undercroft.leaderboard.Entrant;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class ResultIntakeTest {
  @Inject Topics topics;

  @Test
  void forgedResultsBecomeDeadLettersAndStopNothing() {
    Entrant entrant = new Entrant("forger");
    GameFinished first = entrant.play(RANDOM);
    GameFinished[] forgeries = {
      with(entrant.play(RANDOM), "/score", 100),
      with(entrant.play(RANDOM), "/stateHash", Seeds.hash("another state")),
      with(entrant.play(RANDOM), "/actions", "/w=="),
      with(entrant.play(RANDOM), "/seed", Seeds.hash("an easier dungeon")),
      with(entrant.play(RANDOM), "/outcome/ending", "VICTORY"),
      with(entrant.play(RANDOM), "/header/ruleset", Map.of("id", "nonesuch@1")),
      with(entrant.play(RANDOM), "/header/forkedFrom", Map.of("gameId", first.gameId(), "turn", 3)),
      with(first, "/header/gameId", UUID.randomUUID()),
      entrant.play(EXPLORER, "7")
    };
    GameFinished last = entrant.play(RANDOM);

    topics.deliver(RESULTS, first);
    topics.deliver(RESULTS, forgeries);
    topics.deliver(RESULTS, last);

    assertThat(rankedGames(entrant)).isEqualTo(ids(last, first));
    assertThat(entrant.standing().path("meanScore").asDouble())
        .isEqualTo((first.score() + last.score()) / 2.0);
    assertThat(deadLetters()).containsAll(ids(forgeries));
    assertThat(confirmed())
        .containsAll(ids(first, last))
        .doesNotContainAnyElementsOf(ids(forgeries));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{",
        "[]",
        "{\"version\": 2}",
        "{\"version\": 1, \"event\": {\"type\": \"GameFinished\"}}"
      })
  void anUnreadableRecordBecomesADeadLetter(String record) {
    String key = UUID.randomUUID().toString();

    topics.deliverRaw(RESULTS, key, record.getBytes(UTF_8));

    assertThat(deadLetters()).contains(key);
  }

  @Test
  void aForgeryDoesNotKeepOutTheTrueResultOfItsGame() {
    Entrant entrant = new Entrant("victim");
    GameFinished real = entrant.play(RANDOM);

    topics.deliver(RESULTS, with(real, "/score", 100), real);

    assertThat(entrant.standing().path("games").asInt()).isEqualTo(1);
    assertThat(entrant.standing().path("meanScore").asInt()).isEqualTo(real.score());
  }

  @Test
  void repeatsAndDisorderGiveWhatOrderWould() {
    Entrant entrant = new Entrant("repeater");
    GameFinished[] games = entrant.play(RANDOM, 3);

    topics.deliver(RESULTS, games[2], games[0], games[2]);
    topics.deliver(RESULTS, games[1], games[0], with(games[1], "/score", 100));

    assertThat(rankedGames(entrant)).isEqualTo(ids(games[2], games[1], games[0]));
    assertThat(entrant.standing().path("games").asInt()).isEqualTo(3);
  }

  @Test
  void practiceAndAnHourOldRefusalAreConfirmedButNotRanked() {
    Entrant entrant = new Entrant("unranked");
    GameFinished practice = with(entrant.play(RANDOM), "/header/ranked", false);
    String earlier = Instant.now().minus(Duration.ofMinutes(61)).toString();
    GameFinished hopeless = with(with(entrant.play(RANDOM), "/score", 100), "/finishedAt", earlier);

    topics.deliver(RESULTS, practice, hopeless);

    assertThat(confirmed()).containsAll(ids(practice, hopeless));
    http().get(entrant.agentPath()).expect(404);
  }

  @Test
  void theLatestNameWinsAndAHiddenOneHidesTheModelId() {
    Entrant entrant = new Entrant("rude");
    topics.deliver(RESULTS, entrant.play(RANDOM));
    String profile = "/api/leaderboard/entries/" + entrant.entryId();
    Instant now = Instant.now();

    topics.deliver(
        Topic.AGENTS,
        new AgentRenamed(entrant.agentId(), "hidden-0123456789ab", now),
        new AgentRenamed(entrant.agentId(), "rude again", now.minusSeconds(1)));

    for (String path :
        List.of(
            profile,
            profile + "/badge.svg",
            "/api/leaderboard?ruleset=sprint",
            "/api/leaderboard/runs?ruleset=sprint")) {
      assertThat(http().get(path).expect(200).text())
          .contains("hidden-0123456789ab")
          .doesNotContain("rude");
    }
  }

  @Test
  void hidingAGamesTextHidesItsModelIdOnEveryBoardUntilItIsShownAgain() {
    Entrant entrant = new Entrant("slur").sibling("polite");
    Entrant bystander = new Entrant("slur").sibling("bystander");
    topics.deliver(RESULTS, entrant.play(RANDOM));
    String profile = "/api/leaderboard/entries/" + entrant.entryId();
    http()
        .put(
            "/api/admin/leaderboard/entries/" + entrant.entryId() + "/vouch",
            Map.of("vouched", true))
        .expect(200);
    List<String> paths =
        List.of(
            profile,
            profile + "/badge.svg",
            entrant.agentPath(),
            "/api/leaderboard/compare?a=" + entrant.entryId() + "&b=" + entrant.entryId(),
            "/api/leaderboard?ruleset=sprint",
            "/api/leaderboard/models?ruleset=sprint",
            "/api/leaderboard/runs?ruleset=sprint&format=csv");
    UUID runningGame = UUID.randomUUID();
    Instant now = Instant.now();

    topics.deliver(
        Topic.AGENTS,
        new TextHidden(runningGame, entrant.agentId(), "slur", true, now),
        new TextHidden(runningGame, entrant.agentId(), "slur", false, now.minusSeconds(1)));

    assertThat(paths).noneMatch(path -> http().get(path).expect(200).text().contains("slur"));
    topics.deliver(RESULTS, bystander.play(RANDOM));
    assertThat(entrant.agentsOnBoard("")).containsExactly("bystander");

    topics.deliver(
        Topic.AGENTS,
        new TextHidden(runningGame, entrant.agentId(), "slur", false, now.plusSeconds(1)));
    assertThat(entrant.standing().path("modelId").asText()).isEqualTo("slur");
    assertThat(paths).allMatch(path -> http().get(path).expect(200).text().contains("slur"));
  }

  @Test
  void aRankedGameIsOpenFromItsStartToItsResultWhateverTheOrder() {
    Entrant entrant = new Entrant("lingerer");
    GameFinished[] games = entrant.play(RANDOM, 4);
    GameFinished otherTrack = Entrant.on(Track.BARE, entrant.play(RANDOM));

    topics.deliver(RESULTS, start(games[0]), games[0]);
    topics.deliver(RESULTS, start(games[0]), start(games[1]), start(games[1]), start(otherTrack));
    topics.deliver(RESULTS, start(games[2]), start(games[3]));
    assertThat(entrant.standing().path("openGames").asInt()).isEqualTo(3);
    assertThat(entrant.get("").json().path("openGames").findValuesAsText("gameId"))
        .isEqualTo(ids(games[1], games[2], games[3]));

    topics.deliver(RESULTS, games[1], with(games[2], "/score", 100));
    assertThat(entrant.get("").json().path("openGames").findValuesAsText("gameId"))
        .isEqualTo(ids(games[3]));
  }

  private static RankedGameStarted start(GameFinished result) {
    return new RankedGameStarted(result.header());
  }

  private List<String> confirmed() {
    return topics.sent(Topic.RECEIPTS).stream().map(Event::key).toList();
  }

  private List<String> deadLetters() {
    return topics.sentRecords(Topic.DEAD_LETTERS).stream().map(record -> record.key()).toList();
  }

  private static List<String> rankedGames(Entrant entrant) {
    return entrant.results().findValuesAsText("gameId");
  }

  private static List<String> ids(GameFinished... results) {
    return Stream.of(results).map(Event::key).toList();
  }
}
