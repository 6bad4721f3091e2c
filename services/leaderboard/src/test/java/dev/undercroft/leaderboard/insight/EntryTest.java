package dev.undercroft.leaderboard.insight;

import static dev.undercroft.bots.ReferenceBot.EXPLORER;
import static dev.undercroft.bots.ReferenceBot.RANDOM;
import static dev.undercroft.events.Topic.RESULTS;
import static dev.undercroft.leaderboard.Entrant.with;
import static dev.undercroft.testing.ServiceUnderTest.http;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.events.GameFinished;
import dev.undercroft.leaderboard.Entrant;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class EntryTest {
  @Inject Topics topics;

  @Test
  void aProfileSumsUpTheEntrysGames() {
    Entrant entrant = new Entrant("profiled");
    GameFinished first = with(with(entrant.play(EXPLORER), "/assisted", true), "/misses", 3);
    GameFinished second = entrant.play(RANDOM);
    topics.deliver(RESULTS, first, second);

    JsonNode insight = entrant.get("").json().path("insight");

    assertThat(insight.path("assistedGames").asInt()).isEqualTo(1);
    assertThat(insight.path("misses").asInt()).isEqualTo(3);
    assertThat(insight.path("turns").asInt())
        .isEqualTo(first.outcome().turns() + second.outcome().turns());
    assertThat(insight.path("abilities"))
        .hasSize(6)
        .anyMatch(ability -> ability.path("percent").asDouble() > 0);
    assertThat(insight.path("history").findValues("meanScore"))
        .map(JsonNode::asDouble)
        .containsExactly((double) first.score(), (first.score() + second.score()) / 2.0);
  }

  @Test
  void resultsComeInPagesAsJsonOrCsv() {
    Entrant entrant = new Entrant("paged");
    GameFinished[] games = entrant.play(RANDOM, 3);
    topics.deliver(RESULTS, games);

    JsonNode middle = entrant.get("/results?offset=1&limit=1").json();
    Answer csv = entrant.get("/results?offset=2&format=csv");

    assertThat(middle.findValuesAsText("seed")).containsExactly(games[1].seed());
    assertThat(middle.path("hasMore").asBoolean()).isTrue();
    assertThat(entrant.get("/results?limit=3").json().path("hasMore").asBoolean(true)).isFalse();
    assertThat(entrant.get("/results?offset=2147483647").json().path("results")).isEmpty();
    assertThat(csv.header("Content-Disposition")).contains("results.csv");
    assertThat(csv.text().lines())
        .satisfiesExactly(
            header -> assertThat(header).startsWith("gameId,finishedAt,score,par,ending,"),
            row -> assertThat(row).contains(games[0].key(), games[0].seed()));
  }

  @Test
  void aComparisonNamesTheBetterEntryOnlyWhenItsIntervalExcludesZero() {
    Entrant good = new Entrant("good");
    Entrant bad = new Entrant("bad");
    topics.deliver(RESULTS, good.play(EXPLORER), bad.play(RANDOM));
    assertThat(compare(good, bad).path("better").isNull()).isTrue();

    topics.deliver(RESULTS, good.play(EXPLORER, 15));
    topics.deliver(RESULTS, bad.play(RANDOM, 15));

    assertThat(compare(good, bad).path("better").asText()).isEqualTo("a");
    assertThat(compare(bad, good).path("better").asText()).isEqualTo("b");
    assertThat(compare(good, bad).path("difference").asDouble())
        .isCloseTo(
            good.standing().path("meanScore").asDouble()
                - bad.standing().path("meanScore").asDouble(),
            within(0.001));
  }

  @Test
  void everyRouteThatReadsGamesReportsItsCost() {
    Entrant entrant = new Entrant("costly");
    topics.deliver(RESULTS, entrant.play(RANDOM));
    String id = entrant.entryId();

    assertThat(
            List.of(
                entrant.board("", ""),
                entrant.board("/models", ""),
                entrant.board("/runs", "&format=csv"),
                entrant.get(""),
                entrant.get("/results"),
                entrant.get("/badge.svg"),
                http().get("/api/leaderboard/compare?a=" + id + "&b=" + id),
                http().get(entrant.agentPath()),
                http().get(entrant.agentPath() + "/badge.svg")))
        .allSatisfy(answer -> assertThat(answer.header(GatewayHeaders.CPU)).matches("[1-9][0-9]*"));
  }

  @Test
  void whatIsUnknownIsNotFoundButAnAgentAlwaysHasABadge() {
    http().get("/api/leaderboard/entries/" + UUID.randomUUID()).expect(404);
    http().get("/api/leaderboard/entries/nonsense/results").expect(404);
    http().get("/api/agents/no%00body").expect(404);
    assertThat(http().get("/api/agents/nobody/badge.svg").expect(200).text())
        .contains("no ranked games");
  }

  private static JsonNode compare(Entrant a, Entrant b) {
    return http()
        .get("/api/leaderboard/compare?a=" + a.entryId() + "&b=" + b.entryId())
        .expect(200)
        .json();
  }
}
