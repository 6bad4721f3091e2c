package dev.undercroft.sessions.contests;

import static dev.undercroft.sessions.contests.TestContest.entrant;
import static dev.undercroft.sessions.contests.TestContest.key;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.engine.Track;
import dev.undercroft.events.GameHeader;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.sessions.games.GameStore;
import dev.undercroft.sessions.games.StoredGame;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class DealingTest {
  private static final String GAMES = "/api/agent/games";

  @Inject GameStore games;

  private final TestAgent ann = entrant("ann");

  @Test
  void everyEntrantGetsTheSameDungeonsInOrderAndNoMore() {
    TestContest contest = TestContest.create("track", "plain");
    List<String> hashes =
        contest.show().path("seedHashes").valueStream().map(JsonNode::asText).toList();

    assertThat(hashes).hasSize(2).doesNotHaveDuplicates();
    for (TestAgent each : List.of(ann, entrant("bob"))) {
      List<GameHeader> dealt = List.of(header(contest.deal(each)), header(contest.deal(each)));
      assertThat(dealt).map(GameHeader::seedHash).isEqualTo(hashes);
      assertThat(dealt).allMatch(game -> !game.ranked() && game.track() == Track.PLAIN);
      assertThat(reasonOf(contest.ask(each))).isEqualTo("NO_DUNGEON_LEFT");
    }
  }

  @Test
  void theRefusalOfASecondDungeonSaysThatThereIsOnlyOne() {
    TestContest contest = TestContest.create("games", 1);
    contest.deal(ann);

    assertThat(contest.ask(ann).expect(409).text()).contains("this contest's only dungeon");
  }

  @Test
  void racingCreatesNeverGetOneDungeonTwice() {
    TestContest contest = TestContest.create("games", 3);

    List<Answer> answers = TestAgent.atOnce(5, n -> contest.ask(ann));

    assertThat(answers).map(Answer::status).containsExactlyInAnyOrder(201, 201, 201, 409, 409);
    assertThat(answers)
        .filteredOn(answer -> answer.status() == 201)
        .map(answer -> header(TestAgent.gameIdOf(answer)).contest().number())
        .containsExactlyInAnyOrder(1, 2, 3);
  }

  @Test
  void aSecondCopyCannotStoreTheSameDungeon() {
    StoredGame dealt = stored(TestContest.create().deal(ann));

    assertThat(games.insert(dealt, null, 7).await().indefinitely()).isFalse();
  }

  @Test
  void aRetryGetsItsFirstAnswerEvenAfterTheClose() {
    TestContest contest = TestContest.create();
    TestAgent retrying = ann.withHeader(GatewayHeaders.IDEMPOTENCY_KEY, "once");
    Answer first = contest.ask(retrying).expect(201);
    ann.act(TestAgent.gameIdOf(first), TestAgent.WAIT).expect(200);

    assertThat(contest.ask(retrying).text()).isEqualTo(first.text());
    retrying.http().post(GAMES, Map.of("contest", contest.id(), "modelId", "other")).expect(400);
    JsonNode own = ann.http().get("/api/agent/contests/" + contest.id()).expect(200).json();
    assertThat(own.path("gamesLeft").intValue()).isEqualTo(1);
    assertThat(own.findValuesAsText("gameId"))
        .containsExactly(TestAgent.gameIdOf(first).toString());

    contest.close().expect(200);
    assertThat(contest.ask(retrying).text()).isEqualTo(first.text());
    assertThat(reasonOf(contest.ask(ann))).isEqualTo("CONTEST_NOT_OPEN");
  }

  @Test
  void anAccountHasOneEntrantButKeysThatStandAloneHaveOneEach() {
    TestContest contest = TestContest.create();
    UUID person = UUID.randomUUID();
    UUID operator = UUID.randomUUID();

    contest.deal(key(person, "first", null, false, null));
    assertThat(reasonOf(contest.ask(key(person, "second", null, false, null))))
        .isEqualTo("ALREADY_ENTERED");
    contest.deal(key(operator, "one", null, false, UUID.randomUUID()));
    contest.deal(key(operator, "two", null, false, UUID.randomUUID()));

    assertThat(contest.standings()).containsExactly("1 first 0.0", "1 one 0.0", "1 two 0.0");
  }

  @Test
  void guestsItsOrganiserAndKeysOfOtherContestsCannotEnter() {
    TestContest contest = TestContest.create();

    contest.ask(TestAgent.guest()).expect(403);
    contest.ask(key(contest.organiser().accountId(), "boss", null, false, null)).expect(403);
    contest
        .ask(key(UUID.randomUUID(), "stray", UUID.randomUUID(), true, UUID.randomUUID()))
        .expect(403);
    new TestContest(UUID.randomUUID(), contest.organiser()).ask(ann).expect(404);

    assertThat(contest.standings()).isEmpty();
  }

  @Test
  void aRosterAdmitsOnlyItsKeysAndShowsThemBeforeTheyPlay() {
    TestContest contest = TestContest.create("entry", "roster");
    UUID owls = UUID.randomUUID();
    UUID bats = UUID.randomUUID();
    TestAgent owl = key(UUID.randomUUID(), "Owls (team 3f09c2)", contest.id(), true, owls);
    String roster = "/internal/contests/" + contest.id() + "/entrants";
    var teams =
        Map.of(
            "entrants",
            List.of(
                Map.of("entrantId", owls, "agentId", owl.id(), "agent", "Owls"),
                Map.of("entrantId", bats, "agentId", bats, "agent", "Bats")));
    Http organiser = TestContest.as(contest.organiser());

    TestContest.as(TestContest.newOrganiser()).post(roster, teams).expect(403);
    organiser.post(roster, teams).expect(204);
    organiser.post(roster, teams).expect(204);
    assertThat(contest.standings()).containsExactly("1 Bats 0.0", "1 Owls 0.0");

    contest.ask(ann).expect(403);
    contest.ask(key(UUID.randomUUID(), "tied", contest.id(), false, null)).expect(403);
    contest.deal(owl);
    organiser.delete(roster + "/" + owls).expect(409);
    organiser.delete(roster + "/" + bats).expect(204);
    assertThat(contest.standings()).containsExactly("1 Owls 0.0");
  }

  @Test
  void aFullContestKeepsDealingToThoseInIt() {
    TestContest contest = TestContest.create();
    contest.deal(ann);
    query(
        "insert into contest_entrant select gen_random_uuid(), ?, gen_random_uuid(), 'n', false from generate_series(2, ?)",
        contest.id(),
        ContestPlan.MAX_ENTRANTS);

    assertThat(reasonOf(contest.ask(entrant("late")))).isEqualTo("CONTEST_FULL");
    contest.deal(ann);
  }

  @Test
  void aTiedKeyPlaysTheContestOnlyWhileItIsOpen() {
    TestContest contest =
        TestContest.create("games", 1, "opensAt", Instant.now().plusSeconds(600).toString());
    TestAgent bot = key(UUID.randomUUID(), "bot", contest.id(), false, null);

    bot.http().post(GAMES, "").expect(428);
    assertThat(header(bot.start(Map.of())).contest()).isNull();
    assertThat(reasonOf(contest.ask(bot))).isEqualTo("CONTEST_NOT_OPEN");

    contest.change(Map.of("opensAt", "2000-01-01T00:00:00Z")).expect(200);
    bot.http().post(GAMES, Map.of("ranked", false)).expect(428);
    assertThat(header(TestAgent.gameIdOf(bot.http().post(GAMES, ""))).contest().contestId())
        .isEqualTo(contest.id());
    assertThat(reasonOf(bot.http().post(GAMES, ""))).isEqualTo("NO_DUNGEON_LEFT");

    contest.close().expect(200);
    bot.http().post(GAMES, "").expect(428);
  }

  @Test
  void anAgentListsOnlyTheContestsThatItHasEntered() {
    TestAgent own = entrant("own");
    TestContest entered = TestContest.create();
    entered.deal(own);
    TestContest.create().deal(entrant("other"));

    assertThat(
            own.http().get("/api/agent/contests").expect(200).json().findValuesAsText("contestId"))
        .containsExactly(entered.id().toString());
  }

  @Test
  void aCreateThatAsksForAnotherGameIsRefusedAndUsesNoDungeon() {
    TestContest contest = TestContest.create("games", 1);

    Map.<String, Object>of(
            "seed", 1, "level", "#@>#", "trial", "keys", "ranked", false, "ruleset", "tin", "track",
            "bare")
        .forEach(
            (field, value) ->
                ann.http().post(GAMES, Map.of("contest", contest.id(), field, value)).expect(400));

    ann.http()
        .post(GAMES, Map.of("contest", contest.id(), "ruleset", "Tiny", "track", "guided"))
        .expect(201);
  }

  private static String reasonOf(Answer refusal) {
    return refusal.expect(409).json().path("reason").asText();
  }

  private GameHeader header(UUID game) {
    return stored(game).header();
  }

  private StoredGame stored(UUID game) {
    return games.get(game).await().indefinitely();
  }
}
