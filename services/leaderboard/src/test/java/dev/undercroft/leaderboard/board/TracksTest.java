package dev.undercroft.leaderboard.board;

import static dev.undercroft.bots.ReferenceBot.EXPLORER;
import static dev.undercroft.bots.ReferenceBot.RANDOM;
import static dev.undercroft.events.Topic.RESULTS;
import static dev.undercroft.leaderboard.Entrant.on;
import static dev.undercroft.testing.ServiceUnderTest.http;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.events.GameFinished;
import dev.undercroft.leaderboard.Entrant;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class TracksTest {
  @Inject Topics topics;

  @Test
  void eachTrackHasItsOwnEntriesAndWithoutOneABoardIsGuided() {
    Entrant entrant = new Entrant("tracked");
    GameFinished guided = entrant.play(EXPLORER);
    GameFinished plain = on(Track.PLAIN, entrant.play(RANDOM));
    topics.deliver(RESULTS, guided, plain, on(Track.PLAIN, entrant.play(RANDOM)));

    JsonNode byDefault = entrant.board("", "").json();
    assertThat(byDefault.findValuesAsText("track")).containsExactly("guided", "guided");
    assertThat(byDefault.at("/entries/0/meanScore").asInt()).isEqualTo(guided.score());
    assertThat(entrant.board("", "&track=PLAIN").json().at("/entries/0/games").asInt())
        .isEqualTo(2);
    assertThat(entrant.agentsOnBoard("&track=bare")).isEmpty();
    assertThat(entrant.board("/runs", "").json().findValuesAsText("gameId"))
        .containsExactly(guided.key());
    assertThat(entrant.board("/runs", "&track=plain").json().findValuesAsText("gameId"))
        .singleElement()
        .isNotEqualTo(guided.key());
    assertThat(entrant.board("", "&track=plain&format=csv").text().lines())
        .satisfiesExactly(
            header -> assertThat(header).contains(",excluded,track,callsPerGame,"),
            row -> assertThat(row).contains(",0,plain,"));
    assertThat(http().get(entrant.agentPath()).json().findValuesAsText("track"))
        .containsExactly("plain", "guided");
  }

  @Test
  void aGuidedEntryHasTheIdThatItHadBeforeThereWereTracks() {
    Entrant entrant = new Entrant("veteran");
    topics.deliver(RESULTS, entrant.play(RANDOM));

    String name = entrant.agentId() + "\nsprint@1\nveteran";
    assertThat(entrant.entryId())
        .isEqualTo(UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString());
  }

  @Test
  void badgesAndComparisonsNameTheTrack() {
    Entrant entrant = new Entrant("badged");
    topics.deliver(
        RESULTS,
        entrant.play(RANDOM),
        on(Track.BARE, entrant.play(RANDOM)),
        on(Track.BARE, entrant.play(RANDOM)));
    String badge = entrant.agentPath() + "/badge.svg";
    String guidedEntry = entrant.board("", "").json().at("/entries/0/entryId").asText();

    assertThat(http().get(badge).text()).contains("sprint@1 bare provisional");
    assertThat(http().get(badge + "?track=guided").text()).contains("sprint@1 provisional");
    assertThat(http().get(badge + "?track=plain").text()).contains("no ranked games");
    assertThat(
            http()
                .get("/api/leaderboard/compare?a=" + guidedEntry + "&b=" + entrant.entryId())
                .expect(200)
                .json()
                .findValuesAsText("track"))
        .containsExactly("guided", "bare");
  }

  @Test
  void firstIsABaselineOfEachTrackWithTheScoreThatItGetsThere() {
    GameFinished result = Entrant.ofOwnRuleset("hinted").play(RANDOM);
    Ruleset ruleset = Rulesets.load(result.header().ruleset());
    topics.deliver(RESULTS, result);

    for (Track track : Track.values()) {
      var expected =
          ReferencePlayer.FIRST.play(ruleset, Dungeons.make(ruleset, result.source()), track);
      JsonNode first =
          await()
              .atMost(Duration.ofMinutes(1))
              .until(() -> board(ruleset, track).path("firstBaseline"), JsonNode::isObject);

      assertThat(first.path("games").asInt()).isEqualTo(1);
      assertThat(first.path("meanScore").asInt()).isEqualTo(expected.game().score());
      assertThat(first.path("callsPerGame").asInt()).isEqualTo(expected.calls().size());
      assertThat(first.path("firstChoiceRate").asDouble()).isCloseTo(1, within(0.1));
    }
    assertThat(board(ruleset, Track.BARE).path("baselines").findValuesAsText("name"))
        .containsExactlyInAnyOrder("explorer", "greedy", "random");
  }

  private static JsonNode board(Ruleset ruleset, Track track) {
    return http()
        .get("/api/leaderboard?ruleset=" + ruleset.id() + "&track=" + track.word())
        .expect(200)
        .json();
  }
}
