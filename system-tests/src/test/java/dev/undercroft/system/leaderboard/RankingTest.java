package dev.undercroft.system.leaderboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import dev.undercroft.views.wire.ActionJson;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Games played through the gateway, from the first action to the board. */
@Tag("arena")
class RankingTest {
  private static final int GAMES = 30;

  private static final Ruleset CLASSIC = Rulesets.builtIn().named("classic");
  private final Arena arena = Arena.shared();
  private final Boards boards = new Boards(arena);

  @Test
  void theReferenceBotsStandInOrderAfterThirtyGamesEach() {
    Agent explorer = arena.agent("explorer");
    Agent greedy = arena.agent("greedy");
    Agent random = arena.agent("random");
    Map<Agent, ReferenceBot> players =
        Map.of(
            explorer,
            ReferenceBot.EXPLORER,
            greedy,
            ReferenceBot.GREEDY,
            random,
            ReferenceBot.RANDOM);
    players.entrySet().stream()
        .map(
            player ->
                CompletableFuture.runAsync(
                    () -> play(player.getKey(), player.getValue()),
                    work -> new Thread(work).start()))
        .toList()
        .forEach(CompletableFuture::join);
    List<String> names = List.of(explorer.name(), greedy.name(), random.name());
    List<JsonNode> entries = names.stream().map(name -> boards.awaitGames(name, GAMES)).toList();

    assertThat(boards.get("/api/leaderboard?ruleset=classic").json().findValuesAsText("agent"))
        .containsSubsequence(names);
    assertThat(entries)
        .allSatisfy(
            entry -> {
              assertThat(entry.path("provisional").asBoolean(true)).isFalse();
              assertThat(entry.path("meanScore").asDouble())
                  .isBetween(entry.path("low").asDouble(), entry.path("high").asDouble())
                  .isCloseTo(
                      boards.results(entry).stream()
                          .mapToInt(result -> result.path("score").asInt())
                          .average()
                          .orElseThrow(),
                      within(0.001));
            });
    JsonNode lead =
        boards
            .get(
                "/api/leaderboard/compare?a=%s&b=%s"
                    .formatted(
                        entries.get(0).path("entryId").asText(),
                        entries.get(2).path("entryId").asText()))
            .expect(200)
            .json();
    assertThat(lead.path("better").asText()).isEqualTo("a");
    assertThat(lead.path("low").asDouble()).isPositive();
  }

  @Test
  void anAbandonedGameCountsAndPracticeNever() {
    Agent agent = arena.agent("quitter");
    List<String> practice =
        new ArrayList<>(
            List.of(agent.start(Map.of("seed", 7)), agent.start(Map.of("ranked", false))));
    practice.forEach(game -> agent.abandon(game).expect(200));
    String ranked = agent.start();
    agent.act(ranked, Agent.WAIT).expect(200);
    agent.abandon(ranked).expect(200);
    String fork =
        agent
            .http()
            .post(Agent.GAMES + "/" + ranked + "/fork", Map.of("turn", 0))
            .expect(201)
            .json()
            .path("gameId")
            .asText();
    agent.abandon(fork).expect(200);
    Arena.eventually(
        () ->
            assertThat(
                    arena.sql(
                        "sessions",
                        "select 1 from game where agent = ? and leaderboard_confirmed",
                        agent.name()))
                .hasSize(practice.size() + 2));

    JsonNode entry = boards.entry(agent.name());
    assertThat(entry.path("provisional").asBoolean()).isTrue();
    assertThat(boards.results(entry))
        .singleElement()
        .satisfies(
            result -> {
              assertThat(result.path("gameId").asText()).isEqualTo(ranked);
              assertThat(result.path("ending").asText()).isEqualTo("disconnected");
            });
  }

  @Test
  @Tag("alone")
  void aRealResultIsOnTheBoardWithinFiveSeconds() {
    Agent agent = arena.agent("prompt");
    // The first game waits out any backlog that other tests have left.
    agent.abandon(agent.start()).expect(200);
    boards.awaitGames(agent.name(), 1);
    agent.abandon(agent.start()).expect(200);
    assertThat(
            Waiting.until(
                Duration.ofSeconds(5), () -> boards.entry(agent.name()).path("games").asInt() == 2))
        .isTrue();
  }

  /** The test looks the seed up, so that the bot can play here and send all its turns at once. */
  private void play(Agent agent, ReferenceBot bot) {
    for (int count = 0; count < GAMES; count++) {
      String game = agent.start(Map.of("modelId", bot.modelId()));
      String seed =
          (String)
              arena
                  .sql("sessions", "select seed from game where id = ?::uuid", game)
                  .get(0)
                  .get("seed");
      List<ObjectNode> actions =
          LocalGames.play(
                  CLASSIC,
                  Dungeons.make(CLASSIC, DungeonSource.generated(CLASSIC.ref(), seed)),
                  bot.create(CLASSIC, seed))
              .actions()
              .stream()
              .map(action -> ActionJson.write(action, null))
              .toList();
      agent
          .http()
          .post(Agent.GAMES + "/" + game + "/input", Map.of("actions", actions))
          .expect(200);
    }
  }
}
