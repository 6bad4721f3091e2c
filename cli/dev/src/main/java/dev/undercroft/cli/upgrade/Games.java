package dev.undercroft.cli.upgrade;

import static dev.undercroft.cli.upgrade.Contents.GAMES;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Waiting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;

/** One agent's games, played through the agent API. */
record Games(Http agent) {
  private static final List<String> DIRECTIONS = List.of("north", "east", "south", "west");

  private static boolean isRunning(JsonNode state) {
    return state.at("/outcome/status").asText().equals("in_progress");
  }

  String start(Map<String, ?> request) {
    return agent.post(GAMES, request).expect(201).json().path("gameId").asText();
  }

  /** Takes the same random steps in every run, and says whether the game is still running. */
  boolean wander(String id, int turns) {
    Random random = new Random(turns);
    for (int turn = 0; turn < turns; turn++) {
      String direction = DIRECTIONS.get(random.nextInt(DIRECTIONS.size()));
      var move = Map.of("action", "move", "direction", direction, "reasoning", "step\t" + turn);
      if (!isRunning(agent.post(GAMES + "/" + id + "/action", move).expect(200).json())) {
        return false;
      }
    }
    return true;
  }

  /** Waits a turn. Every later call for the same game is a retry of the first. */
  JsonNode waitOnce(String id) {
    return agent
        .header("Idempotency-Key", id)
        .post(GAMES + "/" + id + "/action", Map.of("action", "wait"))
        .expect(200)
        .json();
  }

  /** Wanders, and abandons the game if that has not ended it. */
  void playOut(String id, int turns) {
    if (wander(id, turns)) {
      agent.post(GAMES + "/" + id + "/abandon", "").expect(200);
    }
  }

  /** The ids of those that have ended. */
  List<String> ended() {
    List<String> ids = new ArrayList<>();
    for (JsonNode game : agent.get(GAMES + "?limit=100").expect(200).json().path("games")) {
      if (!game.path("status").asText().equals("in_progress")) {
        ids.add(game.path("gameId").asText());
      }
    }
    return ids;
  }

  Path saveReplay(String id, Path folder) throws IOException {
    String replay = "/api/games/" + id + "/replay";
    await("the replay of " + id, () -> agent.answers(replay));
    return Files.write(
        Files.createDirectories(folder).resolve(id + ".json"),
        agent.get(replay).expect(200).bytes());
  }

  /** Returns when the spectator has all of the game's turns. */
  void awaitSpectator(String id) {
    JsonNode state = agent.get(GAMES + "/" + id).expect(200).json();
    int turn = state.at("/observation/turn").asInt();
    await(
        "turn " + turn + " of " + id + " at the spectator",
        () -> agent.get("/api/games/" + id).json().path("turn").asInt(-1) == turn);
  }

  /** Returns when the agent's entries hold exactly so many results, each with its par. */
  void awaitRanked(int games) {
    await(games + " ranked games with their par", () -> resultsWithPar() == games);
  }

  /** The paths of the agent's entries on the leaderboard. */
  List<String> entries() {
    List<String> paths = new ArrayList<>();
    for (JsonNode entry : agent.get("/api/agents/" + Contents.AGENT).json().path("entries")) {
      paths.add("/api/leaderboard/entries/" + entry.path("entryId").asText());
    }
    return paths;
  }

  private long resultsWithPar() {
    return entries().stream()
        .flatMap(entry -> agent.get(entry + "/results").json().path("results").valueStream())
        .filter(result -> result.path("par").isNumber())
        .count();
  }

  private static void await(String what, BooleanSupplier arrived) {
    if (!Waiting.until(RunningStack.PATIENCE, arrived)) {
      throw new Failure("waited in vain for " + what);
    }
  }
}
