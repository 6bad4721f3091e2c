package dev.undercroft.system.access;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.parts.Topology;
import dev.undercroft.events.Topic;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Uses and misuses each kind of secret, then looks for it everywhere that it must not be. */
@Tag("arena")
class SecretsTest {
  private final Arena arena = Arena.shared();

  @Test
  void noSecretIsInALogAnEventAMetricTheDatabaseOrAPublicAnswer() throws IOException {
    Player player = Player.approved(arena);
    Agent agent = player.newAgent();
    String game;
    String events;
    try (var kafka = listenFromNow()) {
      game = agent.start(Map.of("modelId", "model " + agent.key()));
      agent
          .act(game, Map.of("action", "wait", "reasoning", "my key is " + agent.key()))
          .expect(200);
      misuse(player, agent, game);
      agent.abandon(game).expect(200);
      Arena.eventually(
          () -> {
            arena.http().get("/api/games/" + game + "/replay").expect(200);
            assertThat(arena.http().get("/api/leaderboard?limit=1000").text())
                .contains(agent.name());
          });
      events = heard(kafka);
    }
    Map<String, String> places =
        new TreeMap<>(Map.of("Kafka", events, "the gateway's tables", gatewayTables()));
    for (String path :
        List.of(
            "/api/games?agent=" + agent.name(),
            "/api/games/" + game + "/replay",
            "/api/games/" + game + "/stream",
            "/api/leaderboard?limit=1000",
            "/api/agents/" + agent.name(),
            "/spectate/" + game)) {
      places.put(path, arena.http().get(path).expect(200).text());
    }
    assertThat(places.values())
        .as("each place holds this agent")
        .allSatisfy(
            text -> assertThat(text.contains(agent.name()) || text.contains(game)).isTrue());
    arena.parts().stream()
        .filter(part -> App.KINDS.contains(Topology.kindOf(part)))
        .forEach(
            part ->
                places.put(
                    "metrics of " + part, arena.direct(part).get("/q/metrics").expect(200).text()));
    for (String part : arena.parts()) {
      places.put("log of " + part, Files.readString(arena.home().log(part), ISO_8859_1));
    }

    Map<String, String> secrets =
        new TreeMap<>(
            Map.of(
                "key",
                agent.key().substring("cra_".length()),
                "token",
                signature(player.token()),
                "admin's token",
                signature(arena.adminToken()),
                "password",
                player.password(),
                "e-mail address",
                player.email()));
    Stream.of(
            Secrets.GATEWAY,
            Secrets.ADMIN_PASSWORD,
            Secrets.KEYCLOAK_CLI,
            Secrets.KEYCLOAK_GATEWAY,
            Secrets.databasePassword("gateway"))
        .forEach(name -> secrets.put(name, arena.home().secrets().get(name)));
    List<String> leaks = new ArrayList<>();
    places.forEach(
        (place, text) ->
            secrets.forEach(
                (name, secret) -> {
                  if (text.contains(secret)) {
                    leaks.add(name + " in " + place);
                  }
                }));
    assertThat(leaks).isEmpty();
  }

  private void misuse(Player player, Agent agent, String game) {
    agent.http().get("/api/account").expect(401);
    player.http().get(Agent.GAMES).expect(401);
    arena.http().bearer("e30" + player.token()).get("/api/account").expect(401);
    arena.http().get(Agent.GAMES + "?key=" + agent.key()).expect(401);
    agent.act(game, "{\"broken\": " + agent.key()).expect(400);
    player.createKey(Map.of("name", player.email())).expect(400);
    player
        .http()
        .put("/api/account/application", Map.of("building", "a bot with " + agent.key()))
        .expect(200);
    arena.admin().delete("/api/admin/keys/" + agent.key()).expect(404);
  }

  private String gatewayTables() {
    return Stream.of("accounts", "agents", "keys", "audit")
        .map(table -> arena.sql("gateway", "select * from " + table).toString())
        .collect(Collectors.joining());
  }

  private KafkaConsumer<String, String> listenFromNow() {
    var kafka =
        new KafkaConsumer<>(
            Map.of("bootstrap.servers", arena.kafka()),
            new StringDeserializer(),
            new StringDeserializer());
    List<TopicPartition> partitions =
        Stream.of(Topic.values())
            .flatMap(topic -> kafka.partitionsFor(topic.kafkaName()).stream())
            .map(found -> new TopicPartition(found.topic(), found.partition()))
            .toList();
    kafka.assign(partitions);
    kafka.endOffsets(partitions).forEach(kafka::seek);
    return kafka;
  }

  private static String heard(KafkaConsumer<String, String> kafka) {
    Map<TopicPartition, Long> ends = kafka.endOffsets(kafka.assignment());
    var text = new StringBuilder();
    while (ends.entrySet().stream()
        .anyMatch(end -> kafka.position(end.getKey()) < end.getValue())) {
      kafka.poll(Duration.ofMillis(200)).forEach(record -> text.append(record.value()));
    }
    return text.toString();
  }

  private static String signature(String token) {
    return token.substring(token.lastIndexOf('.') + 1);
  }
}
