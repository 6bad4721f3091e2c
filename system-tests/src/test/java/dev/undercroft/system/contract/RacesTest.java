package dev.undercroft.system.contract;

import static dev.undercroft.system.Agent.GAMES;
import static dev.undercroft.system.Agent.WAIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.system.Answer;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import dev.undercroft.system.Together;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Requests that arrive at the same moment or twice, spread over all gateways. */
@Tag("arena")
class RacesTest {
  private static final int ROUNDS = 15;

  private final Arena arena = Arena.shared();
  private final List<String> gateways = arena.copiesOf("gateway").stream().map(arena::url).toList();
  private final Agent agent = arena.agent("races");

  @Test
  void twentyCreatesAtOnceGetThreeSlots() {
    Agent usual = arena.agent("crowding", Map.of());
    List<Integer> statuses = Together.run(20, n -> via(usual, n).create("{}").status());
    assertThat(Collections.frequency(statuses, 201)).isEqualTo(3);
    assertThat(Collections.frequency(statuses, 429)).isEqualTo(17);
    assertThat(usual.http().get(GAMES).json().path("games")).hasSize(3);
  }

  @Test
  void ofTwoActionsForOneTurnOneIsPlayed() {
    String id = agent.start(Map.of("seed", 1));
    for (int turn = 0; turn < ROUNDS; turn++) {
      Map<String, Object> action = Map.of("action", "wait", "expectedTurn", turn);
      assertThat(Together.run(2, n -> via(agent, n).act(id, action).status()))
          .containsExactlyInAnyOrder(200, 422);
    }
    assertThat(agent.turn(id)).isEqualTo(ROUNDS);
  }

  @Test
  void actionsSentAtOnceArePlayedOneAfterTheOther() {
    String id = agent.start(Map.of("seed", 1));
    assertThat(Together.run(8, n -> turnOf(via(agent, n).act(id, WAIT))))
        .containsExactlyInAnyOrder(1, 2, 3, 4, 5, 6, 7, 8);
  }

  @Test
  void twoCopiesOfSessionsThatHoldOneGameNeverShareATurn() {
    String id = agent.start(Map.of("seed", 1));
    List<Agent> direct =
        arena.copiesOf("sessions").stream()
            .map(copy -> arena.bypassingGateway(agent, id, copy))
            .toList();
    for (int turn = 0; turn < ROUNDS; turn += 3) {
      assertThat(Together.run(3, n -> turnOf(direct.get(n % direct.size()).act(id, WAIT))))
          .containsExactlyInAnyOrder(turn + 1, turn + 2, turn + 3);
      direct.forEach(copy -> assertThat(copy.state(id)).isEqualTo(agent.state(id)));
    }
  }

  @Test
  void anActionThatRacesAnAbandonIsEitherCountedOrRefused() {
    for (int round = 0; round < ROUNDS; round++) {
      String id = agent.start();
      List<Answer> answers =
          Together.run(2, n -> n == 0 ? via(agent, n).act(id, WAIT) : via(agent, n).abandon(id));
      int turns = answers.get(1).expect(200).json().path("turns").intValue();
      assertThat(answers.get(0).status()).isEqualTo(turns == 1 ? 200 : 409);
      assertThat(agent.turn(id)).isEqualTo(turns);
    }
  }

  @Test
  void aRepeatWithItsKeyGetsTheFirstAnswer() {
    Agent creating = agent.with("Idempotency-Key", "create");
    List<String> created = Together.run(4, n -> via(creating, n).create("{}").expect(201).text());
    assertThat(Set.copyOf(created)).hasSize(1);
    List<String> ids = agent.http().get(GAMES).json().findValuesAsText("gameId");
    assertThat(ids).hasSize(1);
    String id = ids.get(0);

    Agent acting = agent.with("Idempotency-Key", "act");
    List<String> acted = Together.run(4, n -> via(acting, n).act(id, WAIT).expect(200).text());
    agent.act(id, WAIT).expect(200);
    Agent leaving = agent.with("Idempotency-Key", "leave");
    String left = leaving.abandon(id).expect(200).text();

    assertThat(acted).containsOnly(acting.act(id, WAIT).expect(200).text());
    assertThat(leaving.abandon(id).expect(200).text()).isEqualTo(left);
    assertThat(creating.create("{}").expect(201).text()).isEqualTo(created.get(0));
    Shapes.error(acting.act(id, Map.of("action", "pickup")), 400);
    assertThat(agent.turn(id)).isEqualTo(2);
  }

  private Agent via(Agent caller, int number) {
    return caller.at(gateways.get(number % gateways.size()));
  }

  private static int turnOf(Answer answer) {
    return answer.expect(200).json().at("/observation/turn").intValue();
  }
}
