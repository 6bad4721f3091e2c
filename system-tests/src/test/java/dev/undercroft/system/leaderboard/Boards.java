package dev.undercroft.system.leaderboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.system.Arena;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.StreamSupport;

/** The boards of the ruleset {@code sprint}, read through the gateway. */
record Boards(Arena arena) {
  static final String RULESET = "sprint";
  static final String ADMIN = "/api/admin/leaderboard";

  static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  static List<JsonNode> list(JsonNode array) {
    return StreamSupport.stream(array.spliterator(), false).toList();
  }

  Answer get(String path) {
    return arena.http().get(path);
  }

  /** {@code board} is empty for the entries, and {@code query} starts with an ampersand. */
  JsonNode board(String board, String query) {
    return get("/api/leaderboard" + board + "?ruleset=" + RULESET + query).expect(200).json();
  }

  List<JsonNode> entries(String query) {
    return list(board("", query).path("entries"));
  }

  List<String> agents(String query) {
    return entries(query).stream().map(entry -> entry.path("agent").asText()).toList();
  }

  /** The agent's entry with the most games. */
  JsonNode entry(String agent) {
    return get("/api/agents/" + encoded(agent)).expect(200).json().at("/entries/0");
  }

  JsonNode awaitGames(String agent, int games) {
    Arena.eventually(() -> assertThat(entry(agent).path("games").asInt()).isEqualTo(games));
    return entry(agent);
  }

  static String path(JsonNode entry) {
    return "/api/leaderboard/entries/" + entry.path("entryId").asText();
  }

  List<JsonNode> results(JsonNode entry) {
    return list(get(path(entry) + "/results").expect(200).json().path("results"));
  }
}
