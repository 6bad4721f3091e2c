package dev.undercroft.system.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Seeds;
import dev.undercroft.events.Topic;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.util.Arrays;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the leaderboard's refusals mean for Kafka and for sessions. */
@Tag("arena")
class IntakeTest {
  private final Arena arena = Arena.shared();
  private final Boards boards = new Boards(arena);

  @Test
  void unreadableRecordsDoNotStopTheResultsBehindThem() throws Exception {
    Agent agent = arena.agent("intake");
    String game = agent.start();
    try (var kafka =
        new KafkaProducer<>(
            Map.<String, Object>of("bootstrap.servers", arena.kafka()),
            new StringSerializer(),
            new StringSerializer())) {
      // The game's id as the key puts them in the partition that its result will go to.
      for (String record : Arrays.asList(null, "", "{")) {
        kafka.send(new ProducerRecord<>(Topic.RESULTS.kafkaName(), game, record)).get();
      }
    }

    agent.abandon(game).expect(200);

    assertThat(boards.results(boards.awaitGames(agent.name(), 1)))
        .singleElement()
        .extracting(result -> result.path("gameId").asText())
        .isEqualTo(game);
  }

  @Test
  void aGameThatCanNeverBeVerifiedIsGivenUpAfterAnHour() {
    Agent agent = arena.agent("unprovable");
    String game = agent.start();
    arena.sql("sessions", "update game set seed = ? where id = ?::uuid", Seeds.hash(game), game);
    agent.abandon(game).expect(200);
    String confirmed = "select 1 from game where id = ?::uuid and leaderboard_confirmed";
    arena.sql(
        "sessions", "update turn_log set at = at - interval '2 hours' where game = ?::uuid", game);
    arena.sql("sessions", "update game set due_at = now() where id = ?::uuid", game);
    Arena.eventually(() -> assertThat(arena.sql("sessions", confirmed, game)).isNotEmpty());
    boards.get("/api/agents/" + agent.name()).expect(404);
  }
}
