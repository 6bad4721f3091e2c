package dev.undercroft.system.leaderboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.system.Arena;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.StreamSupport;

/** The leaderboard, read through the gateway. */
record Boards(Arena arena) {
  private static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  private static List<JsonNode> list(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false).toList();
  }

  Answer get(String path) {
    return arena.http().get(path);
  }

  /** The agent's entry with the most games. */
  JsonNode entry(String agent) {
    return get("/api/agents/" + encoded(agent)).expect(200).json().at("/entries/0");
  }

  JsonNode awaitGames(String agent, int games) {
    Arena.eventually(() -> assertThat(entry(agent).path("games").asInt()).isEqualTo(games));
    return entry(agent);
  }

  private static String path(JsonNode entry) {
    return "/api/leaderboard/entries/" + entry.path("entryId").asText();
  }

  List<JsonNode> results(JsonNode entry) {
    return list(get(path(entry) + "/results").expect(200).json().path("results"));
  }
}
