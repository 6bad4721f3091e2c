package dev.undercroft.sessions.start;

import static dev.undercroft.sessions.TestAgent.WAIT;
import static dev.undercroft.sessions.TestAgent.atOnce;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.events.DungeonRequested;
import dev.undercroft.events.GameStarted;
import dev.undercroft.events.Topic;
import dev.undercroft.service.kafka.EventConsumer;
import dev.undercroft.sessions.MapgenStandIn;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class CreateTest {
  @Inject Topics topics;
  @Inject MapgenStandIn mapgen;
  private TestAgent agent;

  @BeforeEach
  void createAgent() {
    agent = TestAgent.create();
  }

  @Test
  void aNewGameShowsItsFirstTurnAndWhereToWatchIt() {
    Answer answer = agent.createGame("");
    UUID game = TestAgent.gameIdOf(answer);

    assertThat(answer.header("Content-Type")).startsWith("application/json");
    assertThat(answer.text())
        .isEqualTo(
            "{\"gameId\":\"%s\",\"observation\":%s,\"spectatorUrl\":\"http://arena.test/spectate/%1$s\"}"
                .formatted(game, agent.state(game).path("observation")));
    assertThat(agent.turn(game)).isZero();
  }

  @Test
  void aSeedIsTheSameAsANumberAndAsText() {
    assertThat(agent.state(agent.start("{\"seed\":7}")))
        .isEqualTo(agent.state(agent.start("{\"seed\":\"7\"}")))
        .isNotEqualTo(agent.state(agent.start("{\"seed\":8}")));
  }

  @Test
  void aMendedTeachingLevelIsStoredWithItsRevision() {
    UUID game = agent.start(Map.of("level", "count-the-bottles"));

    assertThat(query("select body from game join document on hash = level where id = ?", game))
        .containsExactly(Map.of("body", "count-the-bottles@2"));
  }

  @Test
  void aBodyIsJsonWhateverItsContentTypeSays() {
    for (String type : List.of("text/plain", "application/x-www-form-urlencoded", "a/b")) {
      var careless = new TestAgent(agent.id(), agent.http().header("Content-Type", type));
      careless.start("{\"modelId\":\"" + type + "\",\"unknown\":1}");
      assertThat(agent.list("").at("/games/0/modelId").textValue()).isEqualTo(type);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"modelId":5,"ranked":"no"} | modelId ranked
          {"ruleset":"chess"}         | ruleset
          {"seed":1.5}                | seed
          {"seed":"\\u0000"}         | seed
          {"levelIndex":0}            | levelIndex
          {"track":"easy"}            | track
          {"level":"#@$."}            | level
          [1]                         | body
          """)
  void aFaultyCreateNamesItsFieldsAndStoresNothing(String body, String fields) {
    assertThat(agent.createGame(body).expect(400).json().path("details").fieldNames())
        .toIterable()
        .containsExactly(fields.split(" "));
    assertThat(agent.list("").path("games")).isEmpty();
  }

  @Test
  void onlyASecretSeedOnAnOrdinaryKeyIsRanked() {
    assertThat(isRanked(agent.start("{}"))).isTrue();
    assertThat(isRanked(agent.start("{\"ranked\":false}"))).isFalse();
    assertThat(isRanked(agent.start("{\"seed\":1}"))).isFalse();
    assertThat(isRanked(TestAgent.withKey(true, null).start("{}"))).isFalse();
  }

  @Test
  void repeatsOfACreateGetOneGameAndItsFirstAnswer() {
    TestAgent retrying = agent.retrying();
    List<Answer> answers = atOnce(4, n -> retrying.createGame("{}").expect(201));
    agent.act(TestAgent.gameIdOf(answers.get(0)), WAIT).expect(200);

    assertThat(answers).extracting(Answer::text).containsOnly(retrying.createGame("{}").text());
    assertThat(agent.list("").path("games")).hasSize(1);
    assertThat(retrying.createGame("{\"seed\":2}").expect(400).text()).contains("Idempotency-Key");
  }

  @Test
  void createsAtOnceWithOneKeyOrderOneDungeon() {
    TestAgent retrying = agent.retrying();

    List<Integer> statuses =
        atOnce(12, n -> retrying.createGame(Map.of("seed", "raced " + n)).status());

    assertThat(statuses).containsOnlyOnce(201).containsOnly(201, 400);
    assertThat(ordered()).filteredOn(source -> source.seed().startsWith("raced")).hasSize(1);
  }

  @Test
  void noLevelIsSentToMapgen() {
    agent.createGame(Map.of("level", "#@$.\n".repeat(2000))).expect(400);
    agent.start(Map.of("level", "one-boulder"));

    assertThat(ordered()).allMatch(source -> source.level() == null);
  }

  @Test
  void aPackThatMakesNoDungeonIsNotOffered() {
    assertThat(Rulesets.withPacks(Path.of("src/test/resources/packs")).all())
        .extracting(Ruleset::id)
        .contains("unmakeable@1");

    assertThat(agent.createGame(Map.of("ruleset", "unmakeable")).expect(400).text())
        .contains("unknown ruleset", "tiny@1");
  }

  @Test
  void anOrdinaryGameStartsFromTheStockWithoutMapgenAndTheStockIsRefilled() {
    await().until(() -> depthsInStock() == 1);
    mapgen.absentDuring(
        () -> {
          agent.start(Map.of("ruleset", "depths"));
          assertThat(depthsInStock()).isZero();
        });
    await().until(() -> depthsInStock() == 1);
  }

  @Test
  void staleOrdersAreDeletedAndRecentOnesKept() {
    query(
        """
        insert into dungeon_order (id, stock_of, seed, ordered_at, dungeon)
        select gen_random_uuid(), pool, seed, now() - age::interval, dungeon::bytea from (values
          (null, 'stale: nobody waits', '6 minutes', null),
          (null, 'kept: awaited', '1 minute', null),
          ('gone@1', 'stale: never filled', '21 seconds', null),
          ('gone@1', 'stale: no such ruleset', '25 hours', 'x'),
          ('gone@1', 'kept: ruleset may return', '1 hour', 'x')) as given (pool, seed, age, dungeon)
        """);
    agent.start("{}"); // Taking from the stock makes it tidy up soon.

    await()
        .untilAsserted(
            () ->
                assertThat(query("select seed from dungeon_order where seed like '%: %'"))
                    .extracting(row -> row.get("seed"))
                    .containsExactlyInAnyOrder("kept: awaited", "kept: ruleset may return"));
  }

  private List<DungeonSource> ordered() {
    return EventConsumer.only(DungeonRequested.class, topics.sent(Topic.DUNGEON_REQUESTS)).stream()
        .map(DungeonRequested::source)
        .toList();
  }

  private boolean isRanked(UUID game) {
    await().until(() -> !TestAgent.eventsOf(game, topics, Topic.GAMES).isEmpty());
    return ((GameStarted) TestAgent.eventsOf(game, topics, Topic.GAMES).get(0)).header().ranked();
  }

  private static int depthsInStock() {
    JsonNode stats = ServiceUnderTest.http().get("/internal/stats").expect(200).json();
    return stats.at("/stockByRuleset/depths@1").asInt(-1);
  }
}
