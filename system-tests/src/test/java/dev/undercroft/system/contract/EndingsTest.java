package dev.undercroft.system.contract;

import static dev.undercroft.system.Agent.GAMES;
import static dev.undercroft.system.Agent.WAIT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Game;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import dev.undercroft.system.Script;
import dev.undercroft.views.wire.ActionJson;
import dev.undercroft.views.wire.ObservationJson;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each way in which a game ends, on a key with one slot, which must then be free. */
@Tag("arena")
class EndingsTest {
  private final Arena arena = Arena.shared();

  @Test
  void aVictory() {
    playsToItsEnd(Script.endingIn(Ending.VICTORY, ReferenceBot.EXPLORER), "victory");
  }

  @Test
  void aDeath() {
    playsToItsEnd(Script.endingIn(Ending.DEATH, ReferenceBot.GREEDY), "death");
  }

  @Test
  void theTurnCapIsATimeOut() {
    Agent agent = arena.agent("capped", Map.of("concurrent", 1, "ruleset", "brief"));
    String id = agent.start();
    JsonNode outcome;
    do {
      outcome = agent.act(id, WAIT).expect(200).json().path("outcome");
    } while (outcome.path("status").asText().equals("in_progress"));
    assertThat(outcome)
        .hasToString("{\"status\":\"abandoned\",\"reason\":\"timeout\",\"floor\":1,\"turns\":10}");
    agent.create("{}").expect(201);
  }

  @Test
  void anIdleGameTimesOutWithNoRequest() {
    Agent agent = arena.agent("idle", Map.of("concurrent", 1, "timeoutSeconds", 2));
    String id = agent.start();
    Arena.eventually(
        () ->
            assertThat(arena.sql("gateway", "select state from slots where game_id = ?::uuid", id))
                .containsExactly(Map.of("state", "ENDED")));
    assertThat(Shapes.error(agent.act(id, WAIT), 409).path("outcome"))
        .hasToString("{\"status\":\"abandoned\",\"reason\":\"timeout\",\"floor\":1,\"turns\":0}");
    agent.create("{}").expect(201);
  }

  /** Every answer must also equal that of the same game played in this process. */
  private void playsToItsEnd(Script script, String result) {
    Agent agent = arena.agent(result, Map.of("concurrent", 1));
    String id = agent.start(Map.of("seed", script.seed()));
    Game local = Script.start(script.seed());
    for (Action action : script.actions()) {
      local.play(action);
      Answer answer = agent.act(id, ActionJson.write(action)).expect(200);
      assertThat(answer.text())
          .isEqualTo(new String(ObservationJson.answer(local.knowledge()), UTF_8));
      if (local.turn() % 25 == 0 || local.over()) {
        Shapes.isObservation(answer.json().path("observation"));
      }
    }
    assertThat(agent.state(id).path("outcome"))
        .hasToString(
            "{\"status\":\"completed\",\"result\":\"%s\",\"floor\":%d,\"turns\":%d}"
                .formatted(result, script.outcome().floor(), script.actions().size()));
    JsonNode summary = agent.http().get(GAMES + "?status=completed").json().at("/games/0");
    assertThat(summary.path("result").textValue()).isEqualTo(result);
    agent.create("{}").expect(201);
  }
}
