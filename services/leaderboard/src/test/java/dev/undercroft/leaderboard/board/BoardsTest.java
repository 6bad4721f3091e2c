package dev.undercroft.leaderboard.board;

import static dev.undercroft.bots.ReferenceBot.EXPLORER;
import static dev.undercroft.bots.ReferenceBot.GREEDY;
import static dev.undercroft.bots.ReferenceBot.RANDOM;
import static dev.undercroft.events.Topic.RESULTS;
import static dev.undercroft.leaderboard.Entrant.with;
import static dev.undercroft.testing.ServiceUnderTest.http;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Outcome;
import dev.undercroft.events.GameFinished;
import dev.undercroft.leaderboard.Entrant;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class BoardsTest {
  @Inject Topics topics;

  @Test
  void entriesRankByTheirIntervalsAndProvisionalOnesComeLast() {
    Entrant strong = new Entrant("strong");
    topics.deliver(RESULTS, strong.sibling("lucky").play(EXPLORER));
    topics.deliver(RESULTS, strong.sibling("weak").play(RANDOM, 10));
    topics.deliver(RESULTS, strong.play(EXPLORER, 10));

    assertThat(strong.agentsOnBoard("")).containsExactly("strong", "weak", "lucky");
    assertThat(strong.board("", "").json().path("entries").findValuesAsText("provisional"))
        .containsExactly("false", "false", "true");
    JsonNode middle = strong.board("", "&offset=1&limit=1").json();
    assertThat(middle.path("entries"))
        .singleElement()
        .extracting(entry -> entry.path("rank").asInt())
        .isEqualTo(2);
    assertThat(middle.path("total").asInt()).isEqualTo(3);
    assertThat(middle.path("hasMore").asBoolean()).isTrue();
    assertThat(strong.board("", "&offset=2&limit=1").json().path("hasMore").asBoolean(true))
        .isFalse();
    assertThat(strong.agentsOnBoard("&offset=2147483647")).isEmpty();
  }

  @Test
  void periodsHoldTheGamesThatEndedInThem() {
    Entrant entrant = new Entrant("periodic");
    for (String time :
        List.of("2024-12-29T23:59:59Z", "2024-12-30T00:00:00Z", "2025-01-01T12:00:00Z")) {
      topics.deliver(RESULTS, with(entrant.play(RANDOM), "/finishedAt", time));
    }

    Map.of("2024-12", 2, "2024-W52", 1, "2025-W01", 2, "2025-01-01", 1)
        .forEach(
            (period, games) ->
                assertThat(
                        entrant
                            .board("", "&period=" + period)
                            .json()
                            .at("/entries/0/games")
                            .asInt())
                    .as(period)
                    .isEqualTo(games));
    assertThat(entrant.agentsOnBoard("&period=2025-02")).isEmpty();
    assertThat(entrant.board("/runs", "&period=2024-W52").json().at("/runs/0/finishedAt").asText())
        .isEqualTo("2024-12-29T23:59:59Z");
  }

  @Test
  void oneMacroMarksAnEntryAndAnAccountsOtherEntriesShow() {
    Entrant helped = new Entrant("helped");
    Entrant plain = helped.sibling("plain");
    topics.deliver(
        RESULTS,
        with(helped.play(RANDOM), "/assisted", true),
        helped.play(RANDOM),
        with(helped.play(RANDOM), "/header/modelId", "another"),
        plain.play(RANDOM));

    assertThat(plain.standing().path("otherEntries").asInt()).isEqualTo(2);
    assertThat(helped.agentsOnBoard("&assisted=true")).containsExactly("helped");
    assertThat(helped.agentsOnBoard("&assisted=false")).containsExactly("plain");
    assertThat(http().get("/api/agents/HELPED").expect(200).json().findValuesAsText("modelId"))
        .containsExactly("helped", "another");
  }

  @Test
  void peopleAreABaselineAndHaveTheirOwnBoard() {
    Entrant person = new Entrant("person");
    topics.deliver(RESULTS, with(person.play(GREEDY), "/header/human", true));

    assertThat(person.agentsOnBoard("")).isEmpty();
    assertThat(person.agentsOnBoard("&people=true")).containsExactly("person");
    assertThat(person.board("", "").json().path("baselines").findValuesAsText("name"))
        .contains("people");
  }

  @Test
  void runsAreEachEntrysBestScoreAndFastestWin() {
    Entrant entrant = new Entrant("runner");
    GameFinished[] games = entrant.play(EXPLORER, 8);
    topics.deliver(RESULTS, games);

    assertThat(entrant.board("/runs", "").json().findValues("score"))
        .map(JsonNode::asInt)
        .containsExactly(Stream.of(games).mapToInt(GameFinished::score).max().orElseThrow());
    assertThat(entrant.board("/runs", "&by=speed").json().at("/runs/0/turns").asInt())
        .isEqualTo(
            Stream.of(games)
                .map(GameFinished::outcome)
                .filter(outcome -> outcome.ending() == Ending.VICTORY)
                .mapToInt(Outcome.Ended::turns)
                .min()
                .orElseThrow());
  }

  @Test
  void parIsTheExplorersScoreOnTheSameDungeon() {
    Entrant entrant = new Entrant("golfer");
    GameFinished result = entrant.play(RANDOM);
    int par = entrant.play(EXPLORER, result.seed()).score();

    topics.deliver(RESULTS, result);
    entrant.awaitPar();

    assertThat(entrant.results().at("/0/par").asInt()).isEqualTo(par).isNotEqualTo(result.score());
    assertThat(entrant.standing().path("vsPar").asInt()).isEqualTo(result.score() - par);
    assertThat(entrant.board("", "").json().path("baselines").findValuesAsText("name"))
        .contains("explorer", "greedy", "random");
  }

  @Test
  void aRulesetHasABoardIfItIsOnOfferOrHasResults() {
    topics.deliver(RESULTS, new Entrant("sprinter").play(RANDOM));

    assertThat(http().get("/api/leaderboard/rulesets").expect(200).text())
        .contains("{\"ruleset\":\"classic@1\",\"entries\":0}")
        .containsPattern("\"sprint@1\",\"entries\":[1-9]");
    assertThat(http().get("/api/leaderboard").expect(200).json().path("ruleset").asText())
        .isEqualTo("classic@1");
    assertThat(http().get("/api/leaderboard/suites").expect(200).json().at("/suites/0/seeds"))
        .hasSize(10);
  }

  @Test
  void usersTextStaysTextInTheCsvAndTheBadge() {
    Entrant odd = new Entrant("=1+1").sibling("<b>a/b; 100%+</b>");
    topics.deliver(RESULTS, odd.play(RANDOM));

    assertThat(odd.standing().path("modelId").asText()).isEqualTo("=1+1");
    Answer csv = odd.board("", "&format=csv");
    assertThat(csv.header("Content-Type")).startsWith("text/csv");
    assertThat(csv.text())
        .startsWith(
            "rank,bestRank,worstRank,entryId,agent,modelId,ruleset,games,meanScore,low,high,")
        .contains("'=1+1")
        .doesNotContain(",=1+1", "\"=1+1");
    for (Answer badge :
        List.of(odd.get("/badge.svg"), http().get(odd.agentPath() + "/badge.svg"))) {
      assertThat(badge.header("Content-Type")).startsWith("image/svg+xml");
      assertThat(badge.text())
          .contains("&lt;b&gt;a/b; 100%+&lt;/b&gt;", "provisional", "own claim")
          .doesNotContain("<b>");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "?ruleset=nonesuch, ruleset",
    "?track=easy, track",
    "?period=yesterday, period",
    "?format=xml, format",
    "?limit=0, limit",
    "/runs?by=luck, by",
    "/compare?a=1, b"
  })
  void aBadParameterIsNamed(String query, String parameter) {
    JsonNode error = http().get("/api/leaderboard" + query).expect(400).json();

    assertThat(error.path("details").has(parameter)).isTrue();
  }
}
