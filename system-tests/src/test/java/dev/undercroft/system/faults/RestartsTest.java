package dev.undercroft.system.faults;

import static dev.undercroft.system.Agent.GAMES;
import static dev.undercroft.system.Agent.WAIT;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.harness.Contest;
import dev.undercroft.cli.harness.Faults;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Signal;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import dev.undercroft.system.Together;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Sessions and the gateway die and come back under bots that never send anything twice. */
@Tag("arena")
@Tag("alone")
class RestartsTest {
  private final Arena arena = Arena.shared();
  private final Agent agent = arena.agent("restarts");

  @Test
  void afterSigkillOfAllSessionsEveryAnsweredTurnIsThereAndTheOutageIsNotCounted() {
    Map<String, JsonNode> lastAnswers = new HashMap<>();
    for (Map<String, ?> kind :
        List.of(
            Map.of("seed", 1),
            Map.of("ruleset", "depths", "seed", 1),
            Map.of("ruleset", "brief"))) {
      String id = agent.start(kind);
      for (String direction : List.of("north", "east", "east", "south")) {
        lastAnswers.put(
            id, agent.act(id, Map.of("action", "move", "direction", direction)).expect(200).json());
      }
    }
    String retried = agent.start();
    Agent once = agent.with("Idempotency-Key", "before the crash");
    String firstAnswer = once.act(retried, WAIT).expect(200).text();
    // This contest closes during the outage.
    Contest contest = Contest.create(arena::admin, Map.of("games", 2));
    String entered = agent.start(contest.nextDungeon());
    agent.act(entered, WAIT).expect(200);
    Agent idle = arena.agent("idle", Map.of("timeoutSeconds", 7));
    idle.start();
    contest.change(Map.of("closesAt", Instant.now().plusSeconds(4).toString()));

    List<Faults.Repair> repairs =
        arena.copiesOf("sessions").stream().map(arena.faults()::keepDown).toList();
    Waiting.sleep(Duration.ofSeconds(4));
    CompletableFuture<Answer> lateTurn = Together.later(() -> agent.act(entered, WAIT));
    Instant back =
        Collections.min(
            Together.run(
                repairs.size(),
                copy -> {
                  repairs.get(copy).close();
                  return Instant.now();
                }));

    lastAnswers.forEach(
        (id, answer) -> {
          assertThat(agent.state(id)).isEqualTo(answer);
          assertThat(agent.act(id, WAIT).expect(200).json().at("/observation/turn").intValue())
              .isEqualTo(5);
        });
    assertThat(once.act(retried, WAIT).expect(200).text()).isEqualTo(firstAnswer);
    Arena.eventually(
        () -> assertThat(idle.http().get(GAMES).json().at("/games/0").has("finishedAt")).isTrue());
    JsonNode timedOut = idle.http().get(GAMES).json().at("/games/0");
    // It had waited about a second before the outage, and is owed the rest.
    assertThat(Instant.parse(timedOut.path("finishedAt").textValue())).isAfter(back.plusSeconds(2));

    // The gateway holds it until sessions is back, unless that takes too long.
    assertThat(lateTurn.join().status()).isIn(409, 503);
    assertClosedAfterOneTurn(contest, entered);
  }

  private void assertClosedAfterOneTurn(Contest contest, String game) {
    assertThat(agent.act(game, WAIT).expect(409).json().at("/outcome/reason").asText())
        .isEqualTo("timeout");
    agent.create(contest.nextDungeon()).expect(409);
    Arena.eventually(
        () -> {
          JsonNode replay = arena.http().get("/api/games/" + game + "/replay").expect(200).json();
          JsonNode results = arena.http().get(contest.publicPath() + "/results").json();
          assertThat(replay.path("actions")).hasSize(1);
          assertThat(results.path("status").asText()).isEqualTo("closed");
          assertThat(results.at("/entrants/0/games").findValues("score"))
              .containsExactly(replay.path("score"));
        });
  }

  @Test
  void botsWithNoRetriesPlayThroughTheKillOfOneCopyOfSessions() {
    List<String> games =
        Stream.generate(() -> agent.start(Map.of("ruleset", "calm"))).limit(12).toList();
    var killed = new AtomicBoolean();
    List<Integer> turns =
        Together.run(
            games.size(),
            bot -> {
              int played = 0;
              for (int afterwards = 0; afterwards < 20; afterwards += killed.get() ? 1 : 0) {
                Answer answer = agent.act(games.get(bot), WAIT).expect(200);
                assertThat(answer.json().at("/observation/turn").intValue()).isEqualTo(++played);
                if (bot == 0 && played == 10) {
                  try {
                    arena.faults().kill("sessions");
                  } finally {
                    killed.set(true);
                  }
                }
              }
              return played;
            });
    assertThat(games.stream().map(agent::turn)).containsExactlyElementsOf(turns);
  }

  @Test
  void sigtermLetsATurnThatIsBeingCommittedFinish() throws SQLException {
    String id = agent.start();
    Agent throughBoth = agent.at(arena.url("gateway-2"));
    Agent direct = arena.bypassingGateway(agent, id, "sessions-2");
    String other = agent.start();
    List<CompletableFuture<Answer>> answers;
    try (Connection stalled = StalledLog.of(arena)) {
      answers =
          List.of(
              Together.later(() -> throughBoth.act(id, WAIT)),
              Together.later(() -> direct.act(other, WAIT)));
      Waiting.sleep(Duration.ofSeconds(1));
      Stream.of("gateway-2", "sessions-2").map(arena::pid).forEach(Signal.TERM::send);
      Waiting.sleep(Duration.ofSeconds(1));
      assertThat(answers).noneMatch(CompletableFuture::isDone);
      stalled.rollback();
    }
    answers.forEach(answer -> answer.join().expect(200));
    assertThat(List.of(agent.turn(id), agent.turn(other))).containsOnly(1);
    Arena.eventually(
        () ->
            assertThat(Files.readString(arena.home().log("supervisor")))
                .contains("gateway-2 ended with status 143", "sessions-2 ended with status 143"));
  }
}
