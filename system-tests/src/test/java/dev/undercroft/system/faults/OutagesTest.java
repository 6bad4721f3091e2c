package dev.undercroft.system.faults;

import static dev.undercroft.system.Agent.WAIT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.harness.Faults;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import dev.undercroft.system.Parts;
import dev.undercroft.system.Together;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What callers see while parts of the arena are down or overloaded. */
@Tag("arena")
@Tag("alone")
class OutagesTest {
  private final Arena arena = Arena.shared();
  private final Agent agent = arena.agent("outages");

  @Test
  void theFirstProbeAfterPostgresHasRestartedSaysReady() {
    App.SERVICES.forEach(part -> arena.direct(part).get("/q/health/ready").expect(200));
    arena.faults().terminate("postgres");
    arena.awaitAll();
    assertThat(App.SERVICES)
        .allSatisfy(part -> arena.direct(part).get("/q/health/ready").expect(200));
  }

  @Test
  void gamesGoOnWithOnlyTheGatewaySessionsAndPostgresAndTheRestCatchUp() {
    Arena.eventually(
        () ->
            assertThat(
                    arena
                        .direct("sessions")
                        .get("/internal/stats")
                        .json()
                        .at("/stockByRuleset/classic@1")
                        .intValue())
                .isGreaterThan(2));
    String id;
    List<Faults.Repair> repairs = new ArrayList<>();
    try {
      repairs.add(arena.faults().keepDown("kafka"));
      Stream.of("keycloak", "mapgen", "spectator", "leaderboard")
          .flatMap(kind -> arena.copiesOf(kind).stream())
          .map(arena.faults()::pause)
          .forEach(repairs::add);
      id = agent.start();
      for (int turn = 0; turn < 3; turn++) {
        agent.act(id, WAIT).expect(200);
      }
      agent.abandon(id).expect(200);
      Answer needsMapgen = agent.create(Map.of("seed", 1)).expect(503);
      assertThat(needsMapgen.header("Retry-After")).matches("\\d+");
      assertThat(agent.http().get("/api/agent/quota").json().path("gamesToday").intValue())
          .isEqualTo(1);
    } finally {
      repairs.forEach(Faults.Repair::close);
    }
    Arena.eventually(
        () -> {
          assertThat(
                  arena
                      .http()
                      .get("/api/games/" + id + "/replay")
                      .expect(200)
                      .json()
                      .path("actions"))
              .hasSize(3);
          assertThat(
                  arena
                      .http()
                      .get("/api/leaderboard?ruleset=classic&limit=1000")
                      .json()
                      .findValuesAsText("agent"))
              .contains(agent.name());
        });
  }

  @Test
  void withPostgresDownCallersGetA503AndLoseNothing() {
    String id = agent.start();
    agent.act(id, WAIT).expect(200);
    Agent impatient =
        new Agent(agent.name(), agent.key(), agent.http().within(Duration.ofSeconds(5)));
    Http admin = arena.admin();
    assertThat(Parts.downAs(admin)).doesNotContain("postgres");
    Faults.Repair repair = arena.faults().keepDown("postgres");
    try (repair) {
      Arena.eventually(() -> impatient.http().get(Agent.GAMES).expect(503));
      assertThat(Parts.downAs(admin)).contains("postgres");
      assertThat(admin.get("/api/admin/keys").expect(503).text()).contains("PostgreSQL");
      for (Answer answer :
          List.of(impatient.act(id, WAIT), impatient.create("{}"), impatient.abandon(id))) {
        assertThat(answer.expect(503).header("Retry-After")).matches("\\d+");
        assertThat(answer.json().path("error").textValue()).isNotBlank();
      }
    }
    Arena.eventually(() -> assertThat(agent.turn(id)).isEqualTo(1));
    Arena.eventually(() -> agent.act(id, WAIT).expect(200));
  }

  @Test
  void theSystemTabShowsOneCopyThatDoesNotAnswer() {
    Arena.eventually(() -> assertThat(Parts.downAs(arena.admin())).doesNotContain("mapgen"));
    Faults.Repair repair = arena.faults().pause("mapgen");
    try (repair) {
      assertThat(Parts.downAs(arena.admin())).contains("mapgen");
    }
  }

  @Test
  void aFloodOfActionsIsShedAndOnlyTheAnsweredOnesArePlayed() throws SQLException {
    String id = agent.start(Map.of("ruleset", "calm"));
    List<CompletableFuture<Answer>> flood;
    try (Connection stalled = StalledLog.of(arena)) {
      flood = Stream.generate(() -> Together.later(() -> agent.act(id, WAIT))).limit(160).toList();
      Arena.eventually(() -> assertThat(flood).anyMatch(CompletableFuture::isDone));
      stalled.rollback();
    }
    List<Answer> answers = flood.stream().map(CompletableFuture::join).toList();
    List<Answer> shed = answers.stream().filter(answer -> answer.status() != 200).toList();
    assertThat(shed)
        .isNotEmpty()
        .allSatisfy(answer -> assertThat(answer.expect(429).header("Retry-After")).isEqualTo("1"));
    assertThat(agent.turn(id)).isEqualTo(answers.size() - shed.size());
  }
}
