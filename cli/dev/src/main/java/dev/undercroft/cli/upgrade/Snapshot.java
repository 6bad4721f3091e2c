package dev.undercroft.cli.upgrade;

import static dev.undercroft.cli.upgrade.Contents.GAMES;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.upgrade.Contents.OpenGame;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads one subject of an arena through its routes, to be compared across an upgrade. */
record Snapshot(RunningStack arena, Contents contents) {
  private static final ObjectMapper JSON = new ObjectMapper();

  enum Subject {
    KEYS("every key is accepted or refused as before"),
    ACCOUNT("the player signs in and finds the same account"),
    ADMINISTRATION("the admin's lists are the same"),
    GAMES("every game and the lists of games are the same"),
    WATCHING("spectators get the same frames and replays"),
    BOARDS("the leaderboards are the same");

    final String promise;

    Subject(String promise) {
      this.promise = promise;
    }
  }

  /** The answers, by request. */
  JsonNode of(Subject subject) throws IOException {
    return switch (subject) {
      case KEYS -> keys();
      case ACCOUNT ->
          read(contents.person().signIn(arena), under("/api/account", "", "/keys", "/games"));
      case ADMINISTRATION ->
          read(arena.admin(), under("/api/admin", "/accounts", "/keys", "/agents", "/audit"));
      case GAMES -> read(contents.agent(arena), games());
      case WATCHING -> read(arena.http(), watching());
      case BOARDS -> read(arena.http(), boards());
    };
  }

  private JsonNode keys() {
    ObjectNode answers = JSON.createObjectNode();
    for (var key : contents.otherKeys().entrySet()) {
      Answer answer = arena.http().bearer(key.getValue()).get("/api/agent/quota");
      answers.putObject(key.getKey()).put("status", answer.status()).set("body", answer.json());
    }
    return answers;
  }

  private List<String> games() {
    List<String> paths = new ArrayList<>(List.of(GAMES + "?limit=100", "/api/agent/quota"));
    allGames().forEach(id -> paths.addAll(under(GAMES + "/" + id, "", "/scene", "/affordances")));
    return paths;
  }

  private List<String> watching() {
    List<String> paths = new ArrayList<>(List.of("/api/games?limit=100"));
    allGames().forEach(id -> paths.addAll(under("/api/games/" + id, "", "/frames")));
    contents.ended().forEach(id -> paths.addAll(under("/api/games/" + id, "/replay", "/timeline")));
    return paths;
  }

  private List<String> boards() {
    List<String> paths =
        new ArrayList<>(List.of("/api/leaderboard/rulesets", "/api/agents/" + Contents.AGENT));
    for (String ruleset : Filling.RULESETS) {
      under("/api/leaderboard", "", "/models", "/runs")
          .forEach(board -> paths.add(board + "?ruleset=" + ruleset));
    }
    new Games(arena.http()).entries().forEach(entry -> paths.addAll(under(entry, "", "/results")));
    return paths;
  }

  private Stream<String> allGames() {
    return Stream.concat(contents.ended().stream(), contents.open().stream().map(OpenGame::id));
  }

  private static List<String> under(String path, String... endings) {
    return Stream.of(endings).map(ending -> path + ending).toList();
  }

  private JsonNode read(Http caller, List<String> paths) throws IOException {
    ObjectNode answers = JSON.createObjectNode();
    for (String path : paths) {
      // Links carry the arena's address, and each start takes another port.
      String text = caller.get(path).expect(200).text().replace(arena.url(), "");
      answers.set("GET " + path + " ", JSON.readTree(text));
    }
    return answers;
  }
}
