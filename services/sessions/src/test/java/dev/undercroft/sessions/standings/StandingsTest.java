package dev.undercroft.sessions.standings;

import static dev.undercroft.sessions.contests.TestContest.entrant;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.TextHidden;
import dev.undercroft.events.Topic;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.ContestArchive;
import dev.undercroft.replay.ContestArchive.ArchivedGame;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.Verifier;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.sessions.contests.TestContest;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class StandingsTest {
  @Inject Topics topics;
  @Inject Tables tables;

  private final TestAgent ann = entrant("ann");
  private final TestAgent bob = entrant("bob");

  @Test
  void liveStandingsShowProgressAndCountUnplayedDungeonsAsNothing() {
    TestContest contest = TestContest.ofTrials("keys", 2);
    contest.solveNext(bob);
    UUID running = contest.deal(ann);
    ann.act(running, TestAgent.WAIT).expect(200);

    assertThat(contest.standings()).containsExactly("1 bob 50.0", "2 ann 0.0");
    JsonNode lines = contest.show().path("standings");
    assertThat(lines.findValuesAsText("games")).containsExactly("1", "0");
    assertThat(lines.at("/1/playing").toString())
        .isEqualTo(
            "{\"gameId\":\"%s\",\"number\":1,\"finished\":false,\"turn\":1,\"floor\":1,\"score\":0}"
                .formatted(running));
    assertThat(lines.findValues("behindLeader")).isEmpty();
    assertThat(contest.get("?top=1").json().path("standings")).hasSize(1);
    assertThat(contest.get("?top=0").json().path("standings").toString()).isEqualTo("[]");
  }

  @Test
  void aRunningGameCountsAtItsScoreSoFarAndKeepsItAtTheClose() {
    TestContest contest = TestContest.create("ruleset", "stairs", "games", 1);
    UUID game = contest.deal(ann);
    await()
        .pollInterval(Duration.ofMillis(1))
        .until(
            () ->
                ann.post(game, "input", Map.of("label", firstChoice(game)))
                        .json()
                        .at("/scene/floor")
                        .intValue()
                    == 2);
    int score = ann.get(game, "scene?format=frame").json().findValue("score").intValue();

    assertThat(score).isPositive();
    assertThat(contest.standings()).containsExactly("1 ann " + score + ".0");
    contest.close().expect(200);
    assertThat(contest.standings()).containsExactly("1 ann " + score + ".0");
  }

  private String firstChoice(UUID game) {
    return ann.get(game, "affordances").json().at("/affordances/0/label").asText();
  }

  @Test
  void aFreezeHidesAllThatFollowsItOnEveryRouteUntilTheClose() {
    TestContest contest = TestContest.ofTrials("keys", 2);
    contest.solveNext(bob);
    UUID running = contest.deal(ann);
    query(
        "update contest set closes_at = now() + interval '10 minutes', freeze_minutes = 10 where id = ?",
        contest.id());
    assertThat(contest.show().path("frozen").booleanValue()).isTrue();
    String frozen = contest.get("/results").text();

    ann.act(running, TestAgent.WAIT).expect(200);
    ann.abandon(running).expect(200);
    contest.solveNext(ann);

    assertThat(contest.standings()).containsExactly("1 bob 50.0", "2 ann 0.0");
    assertThat(contest.get("/results").text()).isEqualTo(frozen);
    contest.get("/standings.csv").expect(409);
    contest.get("/archive").expect(409);

    contest.close().expect(200);
    assertThat(contest.standings()).containsExactly("1 ann 50.0", "1 bob 50.0");
  }

  @Test
  void theCloseGivesPairedIntervalsAndASpreadsheetInWhichNamesAreText() {
    TestContest contest = TestContest.ofTrials("keys", 3);
    TestAgent formula = entrant("=1+1, \"x\"");
    IntStream.range(0, 3).forEach(n -> contest.solveNext(ann));
    contest.solveNext(formula);
    contest.deal(formula);

    contest.close().expect(200);

    // The differences are 0, 100 and 100, and Student's quantile is 4.303.
    assertThat(contest.show().at("/standings/1/behindLeader/low").doubleValue())
        .isCloseTo(-76.76, within(0.01));
    assertThat(contest.get("/standings.csv").expect(200).text().lines())
        .containsExactly(
            "rank,agent,modelId,games,totalScore,meanScore,behindLeader,behindLeaderLow,behindLeaderHigh,aheadOfNext,aheadOfNextLow,aheadOfNextHigh,dungeon1,dungeon2,dungeon3",
            "1,ann,m-1,3,300,100,,,,66.67,-76.76,100,100,100,100",
            "2,\"'=1+1, \"\"x\"\"\",m-1,2,100,33.33,66.67,-76.76,100,,,,100,0,");
  }

  @Test
  void theArchivePlaysAgainEvenAfterCompaction() throws IOException {
    TestContest contest = TestContest.create("games", 9);
    for (TestAgent each : List.of(ann, bob)) {
      IntStream.range(0, 9).forEach(n -> each.act(contest.deal(each), TestAgent.WAIT).expect(200));
    }
    contest.close().expect(200);
    byte[] archive = contest.get("/archive").expect(200).bytes();
    query(
        "update game set spectator_confirmed = true, leaderboard_confirmed = true, due_at = now() where contest = ?",
        contest.id());
    await()
        .until(
            () ->
                query("select from game where contest = ? and due_at is not null", contest.id())
                    .isEmpty());

    assertThat(contest.get("/archive").bytes()).isEqualTo(archive);
    Path file = Files.write(Files.createTempFile("contest", ".jsonl"), archive);
    List<Replay> replays = new ArrayList<>();
    ContestArchive.<Consumer<ArchivedGame>>read(
        file, head -> game -> replays.add(game.replay(head)));
    Files.delete(file);
    assertThat(replays)
        .hasSize(18)
        .allMatch(
            replay ->
                replay.turns().size() == 1
                    && new Verifier(Dungeons::make).verify(replay).matches());
  }

  @Test
  void aHiddenNameTakesItsModelWithItAndIsNotKept() {
    TestContest contest = TestContest.create();
    contest.deal(ann);
    contest.close().expect(200);
    assertThat(contest.show().at("/standings/0/modelId").asText()).isEqualTo("m-1");

    topics.deliver(Topic.AGENTS, new AgentRenamed(ann.id(), "hidden-0123456789ab", Instant.now()));

    contest.show();
    for (String route : List.of("", "/results", "/standings.csv", "/archive")) {
      assertThat(contest.get(route).text())
          .contains("hidden-0123456789ab")
          .doesNotContain("\"ann\"", ",ann,", ",m-1,", "\"m-1\"");
    }
    assertThat(query("select from contest_entrant where agent_id = ? and agent = 'ann'", ann.id()))
        .isEmpty();
  }

  @Test
  void aSpreadsheetWithAccentsSaysThatItIsUtf8() {
    TestContest contest = TestContest.create();
    contest.deal(entrant("Équipe 7"));
    contest.close().expect(200);

    assertThat(contest.get("/standings.csv").text()).startsWith("\uFEFFrank,").contains("Équipe 7");
  }

  @Test
  void hidingTheTextOfAnyOfItsGamesHidesAnEntrantsModel() {
    TestContest contest = TestContest.create();
    UUID first = contest.deal(ann);
    contest.deal(ann);
    contest.deal(bob);
    contest.close().expect(200);
    contest.show();
    Instant now = Instant.now();

    topics.deliver(
        Topic.AGENTS,
        new TextHidden(first, ann.id(), "m-1", true, now),
        new TextHidden(first, ann.id(), "m-1", false, now.minusSeconds(1)),
        new TextHidden(UUID.randomUUID(), bob.id(), "m-1", true, now));
    assertThat(contest.show().path("standings"))
        .map(line -> line.path("agent").asText() + " " + line.path("modelId").asText())
        .containsExactly("ann ", "bob m-1");

    topics.deliver(Topic.AGENTS, new TextHidden(first, ann.id(), "m-1", false, now.plusSeconds(1)));
    assertThat(contest.show().findValuesAsText("modelId")).containsExactly("m-1", "m-1");
  }

  @Test
  void aCrowdSharesItsReadings() {
    UUID contest = TestContest.create().id();

    List<Table> seen =
        Uni.join()
            .all(
                IntStream.range(0, 1000)
                    .mapToObj(n -> tables.of(contest).map(Tables.Reading::table))
                    .toList())
            .andFailFast()
            .await()
            .indefinitely();

    assertThat(seen.stream().map(table -> table.contest().readAt()).distinct())
        .hasSizeLessThan(200);
  }
}
