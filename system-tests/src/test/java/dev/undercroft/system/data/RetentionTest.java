package dev.undercroft.system.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.harness.ExtraCopy;
import dev.undercroft.events.Topic;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.replay.Verifier;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("arena")
class RetentionTest {
  private final Arena arena = Arena.shared();
  private final Agent agent = arena.agent("forgetful");

  @Test
  void anOldGameLosesItsReasoningAndItsLogButCanStillBeVerified() {
    String old = playThreeTurns();
    String recent = playThreeTurns();
    JsonNode state = agent.state(old);
    arena.sql(
        "spectator",
        "update games set finished_at = now() - interval '31 days' where id = ?::uuid",
        old);
    arena.sql("sessions", "update game set due_at = now() where id = ?::uuid", old);

    // A consumer group of its own keeps the copy from taking the arena's partitions with it.
    try (ExtraCopy ignored =
            arena.extraCopy(
                "spectator",
                Map.of(
                    "UNDERCROFT_REASONING_RETENTION",
                    "30d",
                    "UNDERCROFT_TOPIC_RETENTION",
                    "2d",
                    "MP_MESSAGING_INCOMING_GAMES_GROUP_ID",
                    agent.name(),
                    "MP_MESSAGING_INCOMING_GAMES_AUTO_OFFSET_RESET",
                    "latest"));
        Admin kafka = Admin.create(Map.of("bootstrap.servers", arena.kafka()))) {
      ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, Topic.GAMES.kafkaName());
      Arena.eventually(
          () -> {
            assertThat(replay(old).turns()).hasSize(3).allMatch(turn -> turn.reasoning() == null);
            assertThat(logRecords(old)).isEqualTo(1);
            assertThat(
                    kafka
                        .describeConfigs(List.of(topic))
                        .all()
                        .get()
                        .get(topic)
                        .get("retention.ms")
                        .value())
                .isEqualTo(Long.toString(Duration.ofDays(2).toMillis()));
          });
    }

    assertThat(new Verifier(Dungeons::make).verify(replay(old)).difference()).isNull();
    assertThat(agent.state(old)).isEqualTo(state);
    assertThat(replay(recent).turns()).allMatch(turn -> "thinking".equals(turn.reasoning()));
    assertThat(logRecords(recent)).isEqualTo(4);
  }

  private String playThreeTurns() {
    String game = agent.start();
    for (int turn = 0; turn < 3; turn++) {
      agent.act(game, Map.of("action", "wait", "reasoning", "thinking")).expect(200);
    }
    agent.abandon(game).expect(200);
    Arena.eventually(
        () ->
            assertThat(
                    arena.sql(
                        "sessions",
                        "select 1 from game where id = ?::uuid and spectator_confirmed and leaderboard_confirmed",
                        game))
                .isNotEmpty());
    return game;
  }

  private Replay replay(String game) {
    return ReplayJson.read(arena.http().get("/api/games/" + game + "/replay").expect(200).bytes());
  }

  private int logRecords(String game) {
    return arena.sql("sessions", "select 1 from turn_log where game = ?::uuid", game).size();
  }
}
