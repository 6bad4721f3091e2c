package dev.undercroft.system.watching;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.engine.Seeds;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.replay.Verifier;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("arena")
class StudyTest {
  private final Arena arena = Arena.shared();
  private final Agent agent = arena.agent("studied");
  private final String game = agent.start(Map.of("ruleset", "calm", "modelId", "a/model"));

  @Test
  void aRunningGameKeepsItsSecrets() {
    List.of("/replay", "/frames?reveal=true", "/timeline", "/replay.gif").parallelStream()
        .forEach(route -> get(route).expect(409));
    JsonNode listed = list("in_progress").get(0);
    assertThat(listed.has("seed")).isFalse();
    assertThat(listed.path("modelId").asText()).isEqualTo("a/model");
    assertThat(get("/frames").json().at("/start/frame").has("minds")).isFalse();
  }

  @Test
  void aFinishedGameHasAReplayThatVerifies() {
    String seedHash = get("").json().path("seedHash").asText();
    playAndEnd();
    Replay replay = ReplayJson.read(get("/replay").expect(200).bytes());
    assertThat(new Verifier(Dungeons::make).verify(replay).difference()).isNull();
    assertThat(Seeds.hash(replay.source().seed())).isEqualTo(seedHash);
    assertThat(replay.turns().get(0).reasoning()).isEqualTo("private thought");
    assertThat(list("in_progress")).isEmpty();
    assertThat(list("abandoned").findValuesAsText("gameId")).containsExactly(game);
  }

  @Test
  void theTimelineOfALongGameIsShortAndSpansIt() {
    agent
        .http()
        .post(
            Agent.GAMES + "/" + game + "/input",
            Map.of("actions", Collections.nCopies(2500, Agent.WAIT)))
        .expect(200);
    playAndEnd();
    JsonNode timeline = get("/timeline").expect(200).json();
    List<Integer> turns =
        timeline.path("points").findValues("turn").stream().map(JsonNode::asInt).toList();
    assertThat(turns).hasSizeBetween(300, 600).startsWith(0).endsWith(2501).isSorted();
    assertThat(timeline.at("/moments/0/kind").asText()).isEqualTo("abandoned");
    JsonNode page = get("/frames?from=2499&count=50&reveal=true").expect(200).json();
    assertThat(page.at("/start/frame").has("minds")).isTrue();
    assertThat(page.path("turns")).hasSize(2);
  }

  @Test
  void aLinkUnfurlsWithAPictureAndAGameDownloadsAsAGif() throws IOException {
    playAndEnd();
    assertThat(
            ImageIO.read(new ByteArrayInputStream(get("/replay.gif").expect(200).bytes()))
                .getWidth())
        .isGreaterThan(500);
    assertThat(
            ImageIO.read(new ByteArrayInputStream(get("/picture.png").expect(200).bytes()))
                .getWidth())
        .isGreaterThan(1000);
    get("/replay.gif?from=5").expect(400);
  }

  @Test
  void aFastBotsReasoningIsFoundFromWhateverTurnOneStarts() {
    int turns = 20;
    for (int turn = 1; turn <= turns; turn++) {
      agent.act(game, Map.of("action", "wait", "reasoning", "thought " + turn)).expect(200);
    }
    agent.abandon(game).expect(200);
    get("/replay").expect(200);
    for (int from = 0; from < turns - 1; from++) {
      JsonNode page = get("/frames?count=2&from=" + from).expect(200).json();
      assertThat(page.path("turns").findValuesAsText("reasoning"))
          .containsExactly("thought " + (from + 1), "thought " + (from + 2));
    }
  }

  @Test
  void hiddenReasoningIsGoneFromEveryRoute() {
    playAndEnd();
    List<String> routes = List.of("/replay", "/frames", "/stream");
    routes.forEach(route -> assertThat(get(route).text()).contains("private thought"));
    arena
        .admin()
        .put("/api/admin/spectator/games/" + game + "/reasoning", Map.of("hidden", true))
        .expect(200);
    routes.forEach(
        route -> assertThat(get(route).expect(200).text()).doesNotContain("private thought"));
  }

  @Test
  void hidingCoversTheModelIdAndALevelsTitle() {
    String rude =
        agent.start(
            Map.of("modelId", "rude model", "level", "title: rude title\n#####\n#@.>#\n#####"));
    agent.abandon(rude).expect(200);
    List<String> paths =
        List.of(
            "/api/games/" + rude + "/stream",
            "/api/games/" + rude + "/frames",
            "/api/games?agent=" + agent.name());
    paths.forEach(
        path -> assertThat(arena.http().get(path).text()).contains("rude model", "rude title"));
    arena
        .admin()
        .put("/api/admin/spectator/games/" + rude + "/reasoning", Map.of("hidden", true))
        .expect(200);
    paths.forEach(
        path -> assertThat(arena.http().get(path).expect(200).text()).doesNotContain("rude"));
  }

  private void playAndEnd() {
    agent.act(game, Map.of("action", "wait", "reasoning", "private thought")).expect(200);
    agent.abandon(game).expect(200);
  }

  private Answer get(String route) {
    return arena.http().get("/api/games/" + game + route);
  }

  private JsonNode list(String status) {
    return arena
        .http()
        .get("/api/games?ruleset=calm&status=" + status + "&agent=" + agent.name())
        .expect(200)
        .json()
        .path("games");
  }
}
