package dev.undercroft.leaderboard.board;

import static dev.undercroft.bots.ReferenceBot.RANDOM;
import static dev.undercroft.events.Topic.RESULTS;
import static dev.undercroft.leaderboard.Entrant.with;
import static dev.undercroft.testing.ServiceUnderTest.http;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.events.CallTotals;
import dev.undercroft.events.GameFinished;
import dev.undercroft.leaderboard.Entrant;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class CallFiguresTest {
  private static final String ADMIN = "/api/admin/leaderboard";

  @Inject Topics topics;

  @Test
  void eachFigureIsOverTheGamesThatHaveItAndSurvivesARecount() {
    Entrant entrant = new Entrant("talker");
    GameFinished dear = game(entrant, 5, new CallTotals(25, 10, 20, 5_000_000_000L, 300, 12.5));
    topics.deliver(
        RESULTS,
        dear,
        game(entrant, 0, new CallTotals(10, 0, 10, 1000, 100, 0)),
        game(entrant, 0, new CallTotals(10, 10, 10, 0, 0, 3)),
        game(entrant, 7, CallTotals.NONE));
    var all = new CallFigures(15.0, 0.5, 2, 2_500_000_500.0, 200.0);
    assertThat(figures(entrant.standing())).isEqualTo(all);

    String exclusion = ADMIN + "/games/" + dear.gameId() + "/exclusion";
    http().put(exclusion, Map.of("reason", "a test")).expect(200);
    assertThat(figures(entrant.standing())).isEqualTo(new CallFigures(10.0, 0.5, 1, 1000.0, 100.0));
    http().delete(exclusion).expect(200);
    assertThat(figures(entrant.standing())).isEqualTo(all);

    assertThat(entrant.get("/results?offset=3&format=csv").text().lines())
        .satisfiesExactly(
            header ->
                assertThat(header)
                    .endsWith(",calls,firstChoices,usageCalls,inputTokens,outputTokens,seconds"),
            row -> assertThat(row).endsWith(",25,10,20,5000000000,300,12.5"));
  }

  @Test
  void aModelPoolsTheCallsOfItsVouchedEntries() {
    Entrant one = new Entrant("pooled");
    Entrant other = one.sibling("also pooled");
    topics.deliver(
        RESULTS,
        game(one, 0, new CallTotals(10, 1, 10, 100, 10, 0)),
        game(other, 0, new CallTotals(30, 9, 30, 300, 50, 0)));
    for (Entrant entrant : new Entrant[] {one, other}) {
      http()
          .put(ADMIN + "/entries/" + entrant.entryId() + "/vouch", Map.of("vouched", true))
          .expect(200);
    }

    assertThat(figures(one.board("/models", "").json().at("/models/0")))
        .isEqualTo(new CallFigures(20.0, 0.25, 2, 200.0, 30.0));
    assertThat(one.board("/models", "&track=plain").json().path("models")).isEmpty();
  }

  @Test
  void anEntryThatSendsOnlyActionsHasNoFigures() {
    Entrant entrant = new Entrant("mute");
    topics.deliver(RESULTS, entrant.play(RANDOM));

    assertThat(figures(entrant.standing())).isEqualTo(new CallFigures(null, null, 0, null, null));
  }

  private static GameFinished game(Entrant entrant, int misses, CallTotals calls) {
    return with(with(entrant.play(RANDOM), "/misses", misses), "/calls", calls);
  }

  private static CallFigures figures(JsonNode line) {
    return new CallFigures(
        number(line, "callsPerGame"),
        number(line, "firstChoiceRate"),
        line.required("gamesWithTokens").asInt(),
        number(line, "inputTokensPerGame"),
        number(line, "outputTokensPerGame"));
  }

  private static Double number(JsonNode line, String field) {
    return line.required(field).isNull() ? null : line.path(field).asDouble();
  }
}
