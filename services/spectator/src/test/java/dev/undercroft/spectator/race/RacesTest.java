package dev.undercroft.spectator.race;

import static dev.undercroft.events.Topic.GAMES;
import static dev.undercroft.testing.ServiceUnderTest.http;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.events.ContestTag;
import dev.undercroft.events.TrialTag;
import dev.undercroft.ranking.Suite;
import dev.undercroft.spectator.TestGame;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class RacesTest {
  private static final String LEVEL = "#####\n#@.>#\n#####";

  @Inject Topics topics;
  private final String seed = UUID.randomUUID().toString();

  @Test
  void aRaceTellsEachGamesDepthScoreBossAndEnding() {
    TestGame winner = playedBy(ReferenceBot.EXPLORER, practice("7"));
    TestGame loser = playedBy(ReferenceBot.GREEDY, practice("7"));

    JsonNode race = race(winner, loser).expect(200).json();

    assertThat(race.at("/dungeon/seed").asText()).isEqualTo("7");
    assertThat(race.at("/dungeon/floors").asInt()).isEqualTo(5);
    assertThat(race.path("racers").findValuesAsText("ending")).containsExactly("victory", "death");
    assertThat(race.at("/racers/1/causeOfDeath").asText()).isEqualTo(loser.state().causeOfDeath());
    JsonNode progress = race.at("/racers/0/progress");
    assertThat(progress.findValuesAsText("floor").stream().distinct())
        .containsExactly("1", "2", "3", "4", "5");
    JsonNode last = progress.get(progress.size() - 1);
    assertThat(last.path("score").asInt()).isEqualTo(winner.state().score());
    assertThat(last.path("turn").asInt()).isEqualTo(winner.state().turn());
    assertThat(race.at("/racers/0/moments").findValuesAsText("kind"))
        .containsOnlyOnce("boss_met", "boss_slain")
        .containsSubsequence("boss_met", "boss_slain");
    assertThat(race.at("/racers/1/moments").findValuesAsText("kind")).contains("danger");
  }

  @Test
  void aRunningGamesCourseGrowsToWhatAWholeOneGives() {
    TestGame whole = practice("8");
    var turns = whole.playAs(ReferenceBot.GREEDY);
    topics.deliver(GAMES, whole.start(), turns);
    var actions = ActionCodec.decode(turns.actions());
    TestGame growing = practice("8");
    topics.deliver(GAMES, growing.start(), growing.play(actions.subList(0, 60), null));

    JsonNode early = race(whole, growing).expect(200).json();
    topics.deliver(GAMES, growing.play(actions.subList(60, actions.size()), null));
    JsonNode late = race(whole, growing).json();

    assertThat(early.at("/racers/1/turn").asInt()).isEqualTo(60);
    assertThat(early.findValue("seed")).isNull();
    assertThat(early.findValue("ending")).isNull();
    for (String field : List.of("turn", "progress", "moments")) {
      assertThat(late.at("/racers/1/" + field)).isEqualTo(late.at("/racers/0/" + field));
    }
  }

  @Test
  void anotherSeedRulesetOrLevelIsAnotherDungeon() {
    TestGame game = finished(practice(seed));
    for (TestGame other :
        List.of(
            practice(seed + "x"),
            TestGame.onSeed(UUID.randomUUID(), "depths", seed, null, false),
            level())) {
      Answer refusal = race(game, finished(other)).expect(409);
      assertThat(refusal.json().path("error").asText())
          .contains("different dungeons", game.id().toString(), other.id().toString());
    }
  }

  @Test
  void aRunningRankedGameIsRefusedAlikeWhateverItsDungeonAndIsInNoList() {
    TestGame ranked = started(TestGame.onSeed(UUID.randomUUID(), "classic", seed, null, true));
    TestGame same = finished(practice(seed));
    TestGame other = finished(practice(seed + "x"));

    assertThat(race(same, ranked).expect(409).text())
        .isEqualTo(race(other, ranked).expect(409).text())
        .contains("ranked and still running");
    assertThat(ids(onSeed())).containsExactly(same.id());
    assertThat(ids(same.get("/rivals"))).isEmpty();

    topics.deliver(GAMES, ranked.finish());
    race(same, ranked).expect(200);
    assertThat(ids(same.get("/rivals"))).containsExactly(ranked.id());
  }

  @Test
  void aSealedGameIsInNoRaceUntilItsContestCloses() {
    TestGame open = finished(new TestGame());
    TestGame sealed =
        started(TestGame.ofContest(new ContestTag(UUID.randomUUID(), UUID.randomUUID(), 1)));

    race(open, sealed).expect(403);
    sealed.get("/samples").expect(403);
    sealed.get("/rivals").expect(403);
    assertThat(ids(open.get("/rivals"))).doesNotContain(sealed.id());
    assertThat(ids(http().get("/api/races?ruleset=calm&seed=" + TestGame.SEED.replace(' ', '+'))))
        .doesNotContain(sealed.id());

    topics.deliver(GAMES, sealed.finish());
    race(open, sealed).expect(200);
  }

  @Test
  void aSeedsRaceSeatsTheFirstEightAgentsWithTheirNewestGames() {
    assertThat(ids(onSeed())).isEmpty();
    started(level());
    started(TestGame.onSeed(UUID.randomUUID(), "depths", seed, null, false));
    TestGame first = finished(practice(seed));
    TestGame second = started(practice(seed));
    TestGame again = started(TestGame.onSeed(first.agent(), "classic", seed, null, false));

    assertThat(ids(onSeed())).containsExactly(again.id(), second.id());
    assertThat(onSeed().json().path("full").asBoolean()).isFalse();

    List<UUID> late = Stream.generate(() -> started(practice(seed)).id()).limit(7).toList();
    assertThat(ids(onSeed())).hasSize(8).endsWith(late.get(5));
    assertThat(onSeed().json().path("full").asBoolean()).isTrue();
  }

  @Test
  void anAgentsOwnForkKeepsItsSeatAndAStrangersTakesNone() {
    TestGame game = finished(practice(seed));
    TestGame undone = started(game.forkedBy(game.agent()));
    started(game.forkedBy(UUID.randomUUID()));

    assertThat(ids(onSeed())).containsExactly(undone.id());
  }

  @Test
  void parPlaysAsTheExplorerDoesAndIsStoredNowhere() {
    TestGame explorer = playedBy(ReferenceBot.EXPLORER, practice("9"));
    TestGame quitter = finished(practice("9"));
    List<UUID> before = ids(http().get("/api/games?trial=any&limit=1"));

    JsonNode racers = get("par," + quitter.id() + "," + explorer.id()).json().path("racers");

    assertThat(racers.findValuesAsText("par")).containsExactly("false", "false", "true");
    for (String field : List.of("turn", "ending", "progress", "moments")) {
      assertThat(racers.get(2).path(field)).isEqualTo(racers.get(1).path(field));
    }
    JsonNode sampled = quitter.get("/samples?par=true&turns=40").expect(200).json();
    assertThat(sampled.path("frame"))
        .isEqualTo(explorer.get("/samples?turns=40").json().at("/frame"));
    assertThat(sampled.at("/samples/0/reasoning").asText()).isNotEmpty();
    assertThat(ids(http().get("/api/games?trial=any&limit=1"))).isEqualTo(before);
  }

  @Test
  void aTrialsParIsItsSolver() {
    TestGame trial = finished(TestGame.ofTrial(UUID.randomUUID(), TrialTag.practice("keys", 1)));

    JsonNode race = get(trial.id() + ",par").expect(200).json();

    assertThat(race.at("/racers/1/ending").asText()).isEqualTo("victory");
    assertThat(race.at("/dungeon").has("seed")).isFalse();
  }

  @Test
  void parNeverPlaysARunningGamesDungeon() {
    TestGame running = started(practice(seed));

    get(running.id() + ",par").expect(409);
    running.get("/samples?par=true").expect(409);
  }

  @Test
  void samplesAreTheFramesOfTheirTurnsWithTheLatestReasoning() {
    TestGame game = started(practice(seed));
    topics.deliver(GAMES, game.waitTurns(1), game.say("🐉".repeat(400)), game.waitTurns(2));
    topics.deliver(GAMES, game.say("later"), game.waitTurns(1), game.finish());
    String route = "/samples?turns=4,1,500,4";

    JsonNode page = game.get(route).expect(200).json();

    assertThat(page.path("frame")).isEqualTo(game.get("/frames?from=1").json().at("/start/frame"));
    assertThat(page.path("samples"))
        .map(sample -> sample.path("turn") + " " + sample.path("reasoning").asText())
        .containsExactly("1 ", "4 " + "🐉".repeat(Samples.MAX_REASONING), "6 later");
    assertThat(page.at("/samples/2/change/turn").asInt()).isEqualTo(6);

    game.hideReasoning(true).expect(200);
    assertThat(game.get(route).json().findValues("reasoning")).isEmpty();
  }

  @Test
  void listsHoldFinishedGamesOfOneDungeon() {
    String ofSuite = Suite.named("classic-10").seeds().get(3);
    TestGame quitter = finished(practice(ofSuite));
    TestGame greedy = playedBy(ReferenceBot.GREEDY, practice(ofSuite));
    TestGame again = finished(TestGame.onSeed(quitter.agent(), "classic", ofSuite, null, false));
    started(practice(ofSuite));
    finished(TestGame.onSeed(UUID.randomUUID(), "classic", ofSuite, LEVEL, false));
    // Nobody scores in this newer race, so it is not worth a look.
    finished(practice(seed));
    finished(practice(seed));

    assertThat(ids(quitter.get("/rivals"))).containsExactly(greedy.id(), again.id());
    Answer suite = http().get("/api/races/suites/Classic-10");
    assertThat(ids(suite)).containsExactly(quitter.id(), greedy.id());
    assertThat(suite.json().path("lineups").findValuesAsText("seed")).containsExactly(ofSuite);
    assertThat(http().get("/api/races/recent").json().at("/lineups/0").findValuesAsText("gameId"))
        .containsExactly(greedy.id().toString(), again.id().toString());
    http().get("/api/races/suites/classic-11").expect(404);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "games=,", "games=par", "games=nonsense", "games=par&seed=1"})
  void aMalformedRaceIsRefused(String query) {
    assertThat(http().get("/api/races?" + query).expect(400).json().path("details").has("games"))
        .isTrue();
  }

  @Test
  void seatsAndSamplesAreBounded() {
    get(Stream.generate(() -> UUID.randomUUID().toString()).limit(9).collect(joining(",")))
        .expect(400);
    TestGame game = finished(practice(seed));
    game.get("/samples?turns=0" + ",0".repeat(Samples.MAX_TURNS - 1)).expect(200);
    game.get("/samples?turns=0" + ",0".repeat(Samples.MAX_TURNS)).expect(400);
    game.get("/samples?turns=-1").expect(400);
  }

  private static TestGame practice(String seed) {
    return TestGame.onSeed(UUID.randomUUID(), "classic", seed, null, false);
  }

  private TestGame level() {
    return TestGame.onSeed(UUID.randomUUID(), "classic", seed, LEVEL, false);
  }

  private TestGame started(TestGame game) {
    topics.deliver(GAMES, game.start());
    return game;
  }

  private TestGame finished(TestGame game) {
    topics.deliver(GAMES, game.start(), game.finish());
    return game;
  }

  private TestGame playedBy(ReferenceBot bot, TestGame game) {
    topics.deliver(GAMES, game.start(), game.playAs(bot), game.finish());
    return game;
  }

  private Answer onSeed() {
    return http().get("/api/races?ruleset=Classic&seed=" + seed);
  }

  private static Answer race(TestGame... games) {
    return get(Arrays.stream(games).map(game -> game.id().toString()).collect(joining(",")));
  }

  private static Answer get(String games) {
    return http().get("/api/races?games=" + games);
  }

  private static List<UUID> ids(Answer answer) {
    return answer.expect(200).json().findValuesAsText("gameId").stream()
        .map(UUID::fromString)
        .toList();
  }
}
