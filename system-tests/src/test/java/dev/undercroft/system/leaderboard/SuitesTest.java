package dev.undercroft.system.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("arena")
class SuitesTest {
  @Test
  void aSuitePlayedOnTheServerIsComparedByFirstTriesAndNeverRanked(@TempDir Path folder) {
    Arena arena = Arena.shared();
    Agent agent = arena.agent("experiment");
    JsonNode suite = arena.http().get("/api/leaderboard/suites").expect(200).json().at("/suites/0");
    String name = suite.path("name").asText();
    List<String> games = new ArrayList<>();
    games.add(
        agent.start(
            Map.of(
                "ruleset", suite.path("ruleset"), "seed", suite.at("/seeds/0"), "track", "bare")));
    agent.abandon(games.get(0)).expect(200);
    for (JsonNode seed :
        Stream.concat(suite.path("seeds").valueStream(), Stream.of(suite.at("/seeds/0")))
            .toList()) {
      games.add(agent.start(Map.of("ruleset", suite.path("ruleset"), "seed", seed)));
      agent.abandon(games.get(games.size() - 1)).expect(200);
    }
    Arena.eventually(
        () ->
            assertThat(
                    arena.sql(
                        "sessions",
                        "select 1 from game where agent = ? and spectator_confirmed and leaderboard_confirmed",
                        agent.name()))
                .hasSameSizeAs(games));

    Path mine = folder.resolve("mine");
    String greedy = folder.resolve("greedy").toString();
    assertThat(
            arena
                .undercroft("suites", name, "--agent", agent.name(), "--out", mine.toString())
                .succeeded())
        .contains("saved 10 of 10");
    assertThat(ReplayJson.read(Folders.list(mine).get(0)).origin().gameId())
        .isEqualTo(games.get(1));
    String bare = folder.resolve("bare").toString();
    assertThat(
            arena
                .undercroft(
                    "suites", name, "--agent", agent.name(), "--track", "bare", "--out", bare)
                .succeeded())
        .contains("saved 1 of 10");
    arena.undercroft("sim", "--bot", "greedy", "--suite", name, "--replays", greedy).succeeded();
    assertThat(arena.undercroft("compare", mine.toString(), greedy, "--suite", name).succeeded())
        .contains("B is better.");
    arena.http().get("/api/agents/" + agent.name()).expect(404);
  }
}
