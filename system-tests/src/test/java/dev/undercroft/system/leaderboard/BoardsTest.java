package dev.undercroft.system.leaderboard;

import static dev.undercroft.bots.ReferenceBot.EXPLORER;
import static dev.undercroft.bots.ReferenceBot.GREEDY;
import static dev.undercroft.bots.ReferenceBot.RANDOM;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.system.Arena;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Filters, marks, exports and what an admin does. */
@Tag("arena")
class BoardsTest {
  private final Arena arena = Arena.shared();
  private final Boards boards = new Boards(arena);
  private final ResultsTopic topic = new ResultsTopic(arena);
  private final Entrant entrant = Entrant.named("board");
  private final String model = Arena.uniqueName("model");
  private final String ofModel = "&model=" + model;

  @AfterEach
  void close() {
    topic.close();
  }

  @Test
  void periodsHoldTheGamesThatEndedInThem() {
    for (String time :
        List.of("2024-12-29T23:59:59Z", "2024-12-30T00:00:00Z", "2025-01-01T12:00:00Z")) {
      topic.send(entrant.play(RANDOM, model).put("finishedAt", time));
    }
    boards.awaitGames(entrant.name(), 3);
    Map.of("2024-12", 2, "2024-W52", 1, "2025-W01", 2, "2025-01-01", 1)
        .forEach(
            (period, games) ->
                assertThat(
                        boards.entries(ofModel + "&period=" + period).get(0).path("games").asInt())
                    .as(period)
                    .isEqualTo(games));
    assertThat(boards.entries(ofModel + "&period=2025-02")).isEmpty();
    assertThat(
            boards.board("/runs", ofModel + "&period=2024-W52").at("/runs/0/finishedAt").asText())
        .isEqualTo("2024-12-29T23:59:59Z");
  }

  @Test
  void oneMacroMarksAnEntryAndAnAccountsOtherEntriesShow() {
    Entrant sibling = entrant.sibling();
    topic.send(
        entrant.play(RANDOM, model).put("assisted", true).put("misses", 3),
        entrant.play(RANDOM, model),
        entrant.play(RANDOM, "another"),
        sibling.play(RANDOM, model));
    assertThat(boards.awaitGames(sibling.name(), 1).path("otherEntries").asInt()).isEqualTo(2);
    assertThat(boards.agents(ofModel + "&assisted=true")).containsExactly(entrant.name());
    assertThat(boards.agents(ofModel + "&assisted=false")).containsExactly(sibling.name());
    JsonNode insight =
        boards.get(Boards.path(boards.entry(entrant.name()))).expect(200).json().path("insight");
    assertThat(insight.path("assistedGames").asInt()).isEqualTo(1);
    assertThat(insight.path("misses").asInt()).isEqualTo(3);
    assertThat(insight.path("abilities")).hasSize(6);
    assertThat(insight.path("history")).hasSize(2);
  }

  @Test
  void peopleAreABaselineAndHaveTheirOwnBoard() {
    ObjectNode result = entrant.play(GREEDY, model);
    result.withObject("/header").put("human", true);
    topic.send(result);
    boards.awaitGames(entrant.name(), 1);
    assertThat(boards.agents(ofModel)).isEmpty();
    assertThat(boards.agents(ofModel + "&people=true")).containsExactly(entrant.name());
    assertThat(boards.board("", "").path("baselines").findValuesAsText("name")).contains("people");
  }

  @Test
  void onlyVouchedEntriesCountForTheirModel() {
    List<Entrant> entrants = List.of(entrant, Entrant.named("board"), Entrant.named("board"));
    entrants.forEach(one -> topic.send(one.play(GREEDY, model)));
    List<JsonNode> entries =
        entrants.stream().map(one -> boards.awaitGames(one.name(), 1)).toList();
    assertThat(boards.board("/models", ofModel).path("models")).isEmpty();
    for (JsonNode entry : entries.subList(0, 2)) {
      String vouch = Boards.ADMIN + "/entries/" + entry.path("entryId").asText() + "/vouch";
      arena.http().put(vouch, Map.of("vouched", true)).expect(401);
      arena.admin().put(vouch, Map.of("vouched", true)).expect(200);
    }
    JsonNode pooled = boards.board("/models", ofModel).at("/models/0");
    assertThat(pooled.path("entries").asInt()).isEqualTo(2);
    assertThat(pooled.path("games").asInt()).isEqualTo(2);
    assertThat(boards.agents(ofModel + "&vouched=false")).containsExactly(entrants.get(2).name());
  }

  @Test
  void anExcludedResultLeavesEveryBoardAndItsReasonShows() {
    topic.send(entrant.play(EXPLORER, model), entrant.play(RANDOM, model));
    JsonNode before = boards.awaitGames(entrant.name(), 2);
    String best = boards.board("/runs", ofModel).at("/runs/0/gameId").asText();
    String exclusion = Boards.ADMIN + "/games/" + best + "/exclusion";
    arena.admin().put(exclusion, Map.of("reason", " ")).expect(400);
    arena.admin().put(exclusion, Map.of("reason", "a person played it")).expect(200);
    JsonNode entry = boards.entries(ofModel).get(0);
    JsonNode remaining = boards.board("/runs", ofModel).at("/runs/0");
    assertThat(entry.path("games").asInt()).isEqualTo(1);
    assertThat(entry.at("/exclusions/0/reason").asText()).isEqualTo("a person played it");
    assertThat(remaining.path("gameId").asText()).isNotEqualTo(best);
    assertThat(entry.path("meanScore").asInt()).isEqualTo(remaining.path("score").asInt());
    arena.admin().delete(exclusion).expect(200);
    assertThat(boards.entries(ofModel).get(0).path("low")).isEqualTo(before.path("low"));
    assertThat(boards.entries(ofModel).get(0).path("exclusions")).isEmpty();
    arena.admin().delete(Boards.ADMIN + "/games/" + UUID.randomUUID() + "/exclusion").expect(404);
  }

  @Test
  void runsAreEachEntrysBestScoreAndFastestWin() {
    List<ObjectNode> games =
        IntStream.range(0, 8)
            .mapToObj(n -> entrant.play(EXPLORER, model))
            .collect(Collectors.toCollection(ArrayList::new));
    games.add(
        Stream.generate(() -> entrant.play(EXPLORER, model))
            .filter(BoardsTest::won)
            .findFirst()
            .orElseThrow());
    games.forEach(topic::send);
    boards.awaitGames(entrant.name(), games.size());
    assertThat(boards.board("/runs", ofModel).path("runs").findValues("score"))
        .singleElement()
        .extracting(JsonNode::asInt)
        .isEqualTo(games.stream().mapToInt(game -> game.path("score").asInt()).max().orElseThrow());
    assertThat(boards.board("/runs", ofModel + "&by=speed").at("/runs/0/turns").asInt())
        .isEqualTo(
            games.stream()
                .filter(BoardsTest::won)
                .mapToInt(game -> game.at("/outcome/turns").asInt())
                .min()
                .orElseThrow());
  }

  private static boolean won(JsonNode game) {
    return game.at("/outcome/ending").asText().equals("VICTORY");
  }

  @Test
  @Tag("alone")
  void rebuildingRepairsTheTablesAndGivesTheSameBoard() {
    topic.send(
        entrant.play(EXPLORER, model).put("assisted", true),
        entrant.play(GREEDY, model),
        entrant.play(RANDOM, model).put("finishedAt", "2025-03-01T00:00:00Z"));
    JsonNode entry = boards.awaitGames(entrant.name(), 3);
    Arena.eventually(
        () -> assertThat(boards.results(entry)).allMatch(result -> result.hasNonNull("par")));
    List<JsonNode> before =
        List.of(boards.entries(ofModel).get(0), boards.entries(ofModel + "&period=2025-03").get(0));
    arena.sql("leaderboard", "delete from tallies");
    arena.sql("leaderboard", "update entries set assisted = false");
    assertThat(boards.entries("")).isEmpty();
    arena.admin().post(Boards.ADMIN + "/rebuild", "").expect(200);
    Arena.eventually(
        () ->
            assertThat(arena.admin().get(Boards.ADMIN + "/rebuild").json().path("pending").asInt(1))
                .isZero());
    assertThat(
            List.of(
                boards.entries(ofModel).get(0), boards.entries(ofModel + "&period=2025-03").get(0)))
        .isEqualTo(before);
  }

  @Test
  void usersTextStaysTextInTheCsvAndTheBadge() {
    Entrant odd = Entrant.named("<b>a/b; 100%+</b>");
    topic.send(odd.play(RANDOM, "=1+1"));
    JsonNode entry = boards.awaitGames(odd.name(), 1);
    assertThat(entry.path("modelId").asText()).isEqualTo("=1+1");
    Answer csv = boards.get("/api/leaderboard?ruleset=sprint&format=csv").expect(200);
    assertThat(csv.header("Content-Type")).startsWith("text/csv");
    assertThat(csv.text()).startsWith("rank,").contains("'=1+1").doesNotContain(",=1+1", "\"=1+1");
    for (String path : List.of(Boards.path(entry), "/api/agents/" + Boards.encoded(odd.name()))) {
      Answer badge = boards.get(path + "/badge.svg").expect(200);
      assertThat(badge.header("Content-Type")).startsWith("image/svg+xml");
      assertThat(badge.text())
          .contains("&lt;b&gt;a/b; 100%+&lt;/b&gt;", "provisional", "own claim")
          .doesNotContain("<b>");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "?ruleset=nonesuch, ruleset",
    "?period=yesterday, period",
    "?format=xml, format",
    "?limit=0, limit",
    "/runs?by=luck, by",
    "/compare?a=1, b"
  })
  void aBadParameterIsNamed(String query, String parameter) {
    assertThat(
            boards
                .get("/api/leaderboard" + query)
                .expect(400)
                .json()
                .path("details")
                .has(parameter))
        .isTrue();
  }
}
