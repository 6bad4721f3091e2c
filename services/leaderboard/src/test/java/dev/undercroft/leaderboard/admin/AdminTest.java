package dev.undercroft.leaderboard.admin;

import static dev.undercroft.bots.ReferenceBot.EXPLORER;
import static dev.undercroft.bots.ReferenceBot.GREEDY;
import static dev.undercroft.bots.ReferenceBot.RANDOM;
import static dev.undercroft.events.Topic.RESULTS;
import static dev.undercroft.leaderboard.Entrant.with;
import static dev.undercroft.testing.ServiceUnderTest.http;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.events.GameFinished;
import dev.undercroft.leaderboard.Entrant;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class AdminTest {
  private static final String ADMIN = "/api/admin/leaderboard";

  @Inject Topics topics;

  @Test
  void onlyVouchedEntriesCountForTheirModel() {
    Entrant first = new Entrant("trusted");
    Entrant second = first.sibling("also trusted");
    topics.deliver(
        RESULTS, first.play(GREEDY), second.play(GREEDY), first.sibling("doubted").play(GREEDY));
    assertThat(first.board("/models", "").json().path("models")).isEmpty();

    vouch(first.entryId(), true).expect(200);
    assertThat(vouch(second.entryId(), true).text())
        .isEqualTo("{\"entryId\":\"" + second.entryId() + "\",\"vouched\":true}");

    JsonNode pooled = first.board("/models", "").json().at("/models/0");
    assertThat(pooled.path("entries").asInt()).isEqualTo(2);
    assertThat(pooled.path("games").asInt()).isEqualTo(2);
    assertThat(first.agentsOnBoard("&vouched=false")).containsExactly("doubted");

    vouch(first.entryId(), false).expect(200);
    assertThat(first.agentsOnBoard("&vouched=true")).containsExactly("also trusted");
    vouch(first.entryId(), "yes").expect(400);
    vouch(UUID.randomUUID().toString(), true).expect(404);
  }

  @Test
  void anExcludedResultLeavesEveryBoardAndItsReasonShows() {
    Entrant entrant = new Entrant("cheat");
    GameFinished best = entrant.play(EXPLORER);
    GameFinished other = entrant.play(RANDOM);
    topics.deliver(RESULTS, best, other);
    entrant.awaitPar();
    JsonNode before = entrant.standing();

    http().put(exclusion(best.gameId()), Map.of("reason", " a person played it ")).expect(200);

    JsonNode standing = entrant.standing();
    assertThat(standing.path("games").asInt()).isEqualTo(1);
    assertThat(standing.path("meanScore").asInt()).isEqualTo(other.score());
    assertThat(standing.at("/exclusions/0/reason").asText()).isEqualTo("a person played it");
    assertThat(entrant.board("/runs", "").json().findValuesAsText("gameId"))
        .containsExactly(other.key());
    assertThat(entrant.get("").json().at("/insight/games").asInt()).isEqualTo(1);
    assertThat(entrant.results().at("/1/exclusion").asText()).isEqualTo("a person played it");

    http().delete(exclusion(best.gameId())).expect(200);
    assertThat(entrant.standing().path("low")).isEqualTo(before.path("low"));
    assertThat(entrant.standing().path("vsPar")).isEqualTo(before.path("vsPar"));
    assertThat(entrant.standing().path("exclusions")).isEmpty();
  }

  @Test
  void anExclusionNeedsAShortReasonAndARankedGame() {
    String unknown = exclusion(UUID.randomUUID());

    for (Object reason : List.of(" ", "x".repeat(501), 7)) {
      assertThat(
              http()
                  .put(unknown, Map.of("reason", reason))
                  .expect(400)
                  .json()
                  .path("details")
                  .has("reason"))
          .isTrue();
    }
    http().put(unknown, "").expect(400);
    http().put(unknown, Map.of("reason", "x".repeat(500))).expect(404);
    http().delete(unknown).expect(404);
  }

  @Test
  void rebuildingRepairsTheTablesAndGivesTheSameBoard() {
    Entrant entrant = new Entrant("rebuilt");
    topics.deliver(
        RESULTS,
        with(entrant.play(EXPLORER), "/assisted", true),
        entrant.play(GREEDY),
        with(entrant.play(RANDOM), "/finishedAt", "2025-03-01T00:00:00Z"));
    entrant.awaitPar();
    List<JsonNode> before = boards(entrant);
    ServiceUnderTest.query("delete from tallies");
    ServiceUnderTest.query("update entries set assisted = false");
    assertThat(entrant.agentsOnBoard("")).isEmpty();

    assertThat(http().post(ADMIN + "/rebuild", "").expect(200).json().path("entries").asInt())
        .isPositive();
    await().until(() -> http().get(ADMIN + "/rebuild").json().path("pending").asInt(1) == 0);

    assertThat(boards(entrant)).isEqualTo(before);
  }

  private static List<JsonNode> boards(Entrant entrant) {
    return Stream.of("all", "2025-03")
        .map(period -> entrant.board("", "&period=" + period).json().path("entries"))
        .toList();
  }

  private static Answer vouch(String entryId, Object vouched) {
    return http().put(ADMIN + "/entries/" + entryId + "/vouch", Map.of("vouched", vouched));
  }

  private static String exclusion(UUID gameId) {
    return ADMIN + "/games/" + gameId + "/exclusion";
  }
}
