package dev.undercroft.cli.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.undercroft.cli.bench.stack.BenchArena;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the evidence about one agent: through the public API, but for the ledger's own rows. */
record EvidenceCollector(RunningStack stack, Gateways gateways, String agent) {
  private static final int PAGE = 200;

  /** Waits for the consumers to catch up, but not for ever. */
  Evidence gather(List<ClientHistory> histories, Map<String, List<Evidence.Seen>> streams) {
    Waiting.until(
        RunningStack.PATIENCE,
        () ->
            entry().path("games").asInt() >= histories.size()
                && slots("state <> 'ENDED'").isEmpty());
    Map<String, Replay> replays = replays(gateways, histories);
    JsonNode entry = entry();
    return new Evidence(
        replays,
        streams,
        ids(BenchArena.GAMES + "?", "games"),
        ids(BenchArena.GAMES + "?status=in_progress&", "games"),
        entry.isMissingNode()
            ? List.of()
            : ids(
                "/api/leaderboard/entries/" + entry.path("entryId").asText() + "/results?",
                "results"),
        entry.path("games").asInt(),
        slots("true"),
        slots("state <> 'ENDED'"));
  }

  /** Waits for the spectator to have them all, but not for ever. */
  static Map<String, Replay> replays(Gateways gateways, List<ClientHistory> histories) {
    Map<String, Replay> replays = new HashMap<>();
    Waiting.until(
        RunningStack.PATIENCE,
        () -> {
          for (ClientHistory history : histories) {
            replays.computeIfAbsent(history.gameId(), gameId -> replay(gateways, gameId));
          }
          return histories.stream().map(ClientHistory::gameId).allMatch(replays::containsKey);
        });
    return replays;
  }

  private static @Nullable Replay replay(Gateways gateways, String gameId) {
    Answer replay = gateways.get("/api/games/" + gameId + "/replay");
    return replay.status() == 200 ? ReplayJson.read(replay.bytes()) : null;
  }

  private JsonNode entry() {
    JsonNode entries =
        gateways
            .get("/api/leaderboard?ruleset=classic&limit=1000")
            .expect(200)
            .json()
            .path("entries");
    return entries
        .valueStream()
        .filter(entry -> entry.path("agent").asText().equals(agent))
        .findAny()
        .orElse(MissingNode.getInstance());
  }

  private List<String> ids(String query, String list) {
    List<String> ids = new ArrayList<>();
    JsonNode page;
    do {
      page = gateways.get(query + "limit=" + PAGE + "&offset=" + ids.size()).expect(200).json();
      page.path(list).forEach(row -> ids.add(row.path("gameId").asText()));
    } while (page.path("hasMore").asBoolean());
    return ids;
  }

  private List<String> slots(String condition) {
    return stack
        .database()
        .query(
            App.GATEWAY,
            "select game_id from slots where agent_id = (select id from agents where name = ?) and "
                + condition,
            agent)
        .stream()
        .map(row -> "" + row.get("game_id"))
        .toList();
  }
}
