package dev.undercroft.spectator.catalogue;

import static dev.undercroft.events.Topic.GAMES;
import static dev.undercroft.testing.ServiceUnderTest.http;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.GameStarted;
import dev.undercroft.events.Topic;
import dev.undercroft.spectator.TestGame;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class CatalogueTest {
  private static final Ruleset CLASSIC = Rulesets.builtIn().named("classic");

  @Inject Topics topics;
  private final UUID agent = UUID.randomUUID();

  @Test
  void filtersChooseGamesNewestFirst() {
    TestGame abandoned = started("one", TestGame.CALM, true);
    TestGame won = started("two", TestGame.CALM, false);
    TestGame running = started("one", CLASSIC, true);
    topics.deliver(
        GAMES,
        won.playAs(ReferenceBot.EXPLORER),
        won.finish(),
        abandoned.finishAt(Instant.now().plusSeconds(1)));

    assertThat(list("")).isEqualTo(ids(running, won, abandoned));
    assertThat(list("&status=in_progress")).isEqualTo(ids(running));
    assertThat(list("&status=completed")).isEqualTo(ids(won));
    assertThat(list("&status=ABANDONED")).isEqualTo(ids(abandoned));
    assertThat(list("&status=finished")).as("in order of ending").isEqualTo(ids(abandoned, won));
    assertThat(list("&modelId=one")).isEqualTo(ids(running, abandoned));
    assertThat(list("&ranked=false")).isEqualTo(ids(won));
    assertThat(list("&ruleset=Calm")).isEqualTo(ids(won, abandoned));
    assertThat(list("&ruleset=classic@1")).isEqualTo(ids(running));
    assertThat(list("&track=guided")).isEqualTo(ids(running, won, abandoned));
    assertThat(list("&track=bare")).isEmpty();
    assertThat(list("&ruleset=cal")).isEmpty();
    assertThat(list("&modelId=one&ruleset=calm&ranked=true&status=finished"))
        .isEqualTo(ids(abandoned));
    assertThat(list("&modelId=%27%20or%20true%00")).isEmpty();
  }

  @Test
  void anAgentIsFoundByTheStartOfItsNameInAnyLetterCase() {
    TestGame game = started("m", TestGame.CALM, true);
    topics.deliver(Topic.AGENTS, new AgentRenamed(agent, "Éa[🐉." + agent, Instant.now()));

    for (String found : List.of("éA[", "Éa[🐉." + agent.toString().toUpperCase(Locale.ROOT))) {
      assertThat(named(found)).as(found).isEqualTo(ids(game));
    }
    for (String other : List.of("a[🐉", "é.", "é%", "Éa[🐉." + agent + "x")) {
      assertThat(named(other)).as(other).isEmpty();
    }
    http().get("/api/games?agentPrefix=" + "a".repeat(101)).expect(400);
  }

  private static List<String> named(String prefix) {
    String path = "/api/games?agentPrefix=" + URLEncoder.encode(prefix, UTF_8);
    return http().get(path).expect(200).json().findValuesAsText("gameId");
  }

  @Test
  void aGameThatAnotherReplacedIsListedOnlyIfItWasWon() {
    TestGame undone = started("m", TestGame.CALM, false);
    TestGame won = new TestGame(TestGame.header(agent, "m", TestGame.CALM, false), null);
    TestGame latest = new TestGame(TestGame.header(agent, "m", TestGame.CALM, false), null);
    topics.deliver(
        GAMES,
        undone.finish(),
        new GameStarted(won.start().header(), won.start().dungeon(), undone.id()),
        won.playAs(ReferenceBot.EXPLORER),
        won.finish(),
        new GameStarted(latest.start().header(), latest.start().dungeon(), won.id()));

    assertThat(list("")).containsExactlyInAnyOrderElementsOf(ids(latest, won));
    undone.get("").expect(200);
  }

  @Test
  void aPageSaysWhetherThereIsMore() {
    TestGame first = started("m", TestGame.CALM, true);
    TestGame second = started("m", TestGame.CALM, true);

    assertThat(list("&limit=1")).isEqualTo(ids(second));
    assertThat(page("&limit=1").path("hasMore").asBoolean()).isTrue();
    assertThat(list("&limit=1&offset=1")).isEqualTo(ids(first));
    assertThat(page("&limit=1&offset=1").path("hasMore").asBoolean(true)).isFalse();
  }

  @Test
  void aGameGainsItsResultAndSeedOnlyWhenItEnds() {
    TestGame game = started(null, TestGame.CALM, true);
    JsonNode running = game.get("").expect(200).json();
    topics.deliver(GAMES, game.waitTurns(2), game.finishAt(Instant.parse("2099-01-02T03:04:05Z")));
    JsonNode ended = game.get("").expect(200).json();

    assertThat(running.fieldNames())
        .toIterable()
        .containsExactly(
            "gameId",
            "agent",
            "modelId",
            "ruleset",
            "track",
            "title",
            "status",
            "turn",
            "floor",
            "calls",
            "seedHash",
            "ranked",
            "human",
            "reasoningHidden",
            "startedAt");
    assertThat(running.path("modelId").isNull()).isTrue();
    assertThat(ended.toString())
        .contains("\"status\":\"abandoned\",\"turn\":2")
        .endsWith(
            """
            "finishedAt":"2099-01-02T03:04:05Z","ending":"disconnected","score":0,"seed":"a secret seed"}\
            """);
  }

  @Test
  void aRunningGameKeepsItsSecretsAndAnUnknownOneIsNotFound() {
    TestGame game = started("m", TestGame.CALM, true);
    topics.deliver(GAMES, game.waitTurns(1));

    // Each refusal first waits for a late event, so they are asked for together.
    Stream.of("/replay", "/frames?reveal=true", "/timeline", "/replay.gif", "")
        .<Runnable>map(
            route ->
                route.isEmpty()
                    ? () -> new TestGame().get("").expect(404)
                    : () -> game.get(route).expect(409))
        .map(request -> CompletableFuture.runAsync(request, work -> new Thread(work).start()))
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(game.get("/frames").expect(200).text()).doesNotContain(TestGame.SEED, "minds");
    assertThat(page("").toString())
        .contains(Seeds.hash(TestGame.SEED))
        .doesNotContain(TestGame.SEED);
  }

  @Test
  void hidingCoversReasoningModelIdAndTitleOnEveryRouteAndCanBeUndone() {
    TestGame game =
        new TestGame(
            TestGame.header(agent, "rude model", CLASSIC, false),
            "title: rude title\n#####\n#@.>#\n#####");
    topics.deliver(GAMES, game.start(), game.say("rude thought"), game.finish());
    List<String> routes = List.of("/stream", "/frames");

    assertThat(game.hideReasoning(true).expect(200).text())
        .contains("\"reasoningHidden\":true")
        .doesNotContain("rude");
    routes.forEach(route -> assertThat(game.get(route).expect(200).text()).doesNotContain("rude"));
    assertThat(page("").toString()).doesNotContain("rude");
    assertThat(list("&modelId=rude%20model")).isEmpty();
    assertThat(game.get("/replay").expect(200).text()).doesNotContain("rude model", "rude thought");

    game.hideReasoning(false).expect(200);
    assertThat(list("&modelId=rude%20model")).isEqualTo(ids(game));
    routes.forEach(
        route ->
            assertThat(game.get(route).text())
                .contains("rude model", "rude title", "rude thought"));
    assertThat(game.hideReasoning("yes").expect(400).json().at("/details/hidden/0").asText())
        .isEqualTo("must be true or false");
  }

  @Test
  void aHiddenAgentsModelIdCanBeNeitherSeenNorSearchedFor() {
    TestGame game = started(agent.toString(), TestGame.CALM, true);
    String search = "/api/games?modelId=" + agent;
    assertThat(http().get(search).expect(200).json().path("games")).hasSize(1);

    topics.deliver(Topic.AGENTS, new AgentRenamed(agent, "hidden-0123456789ab", Instant.now()));

    assertThat(game.get("").expect(200).text()).doesNotContain(agent.toString());
    assertThat(http().get(search).expect(200).json().path("games")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "status, won",
    "limit, 0",
    "limit, 201",
    "offset, 100001",
    "ranked, maybe",
    "track, easy"
  })
  void aBadParameterIsNamed(String parameter, String value) {
    JsonNode error = http().get("/api/games?" + parameter + "=" + value).expect(400).json();

    assertThat(error.path("details").has(parameter)).isTrue();
  }

  private TestGame started(String modelId, Ruleset ruleset, boolean ranked) {
    TestGame game = new TestGame(TestGame.header(agent, modelId, ruleset, ranked), null);
    topics.deliver(GAMES, game.start());
    return game;
  }

  private JsonNode page(String query) {
    return http().get("/api/games?agent=" + agent + query).expect(200).json();
  }

  private List<String> list(String query) {
    return page(query).findValuesAsText("gameId");
  }

  private static List<String> ids(TestGame... games) {
    return Stream.of(games).map(game -> game.id().toString()).toList();
  }
}
