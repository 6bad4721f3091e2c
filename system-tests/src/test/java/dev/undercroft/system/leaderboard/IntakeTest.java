package dev.undercroft.system.leaderboard;

import static dev.undercroft.bots.ReferenceBot.EXPLORER;
import static dev.undercroft.bots.ReferenceBot.RANDOM;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Seeds;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What comes through Kafka, true or not. */
@Tag("arena")
class IntakeTest {
  private final Arena arena = Arena.shared();
  private final Boards boards = new Boards(arena);
  private final ResultsTopic topic = new ResultsTopic(arena);
  private final Entrant entrant = Entrant.named("intake");

  @AfterEach
  void close() {
    topic.close();
  }

  private ObjectNode play() {
    return entrant.play(RANDOM, "m");
  }

  private static ObjectNode altered(ObjectNode result, String path, Consumer<ObjectNode> change) {
    ObjectNode copy = result.deepCopy();
    change.accept(copy.withObject(path));
    return copy;
  }

  private List<String> rankedGames() {
    return boards.results(boards.entry(entrant.name())).stream()
        .map(result -> result.path("gameId").asText())
        .toList();
  }

  private static String id(JsonNode result) {
    return result.at("/header/gameId").asText();
  }

  @Test
  void forgedAndUnreadableResultsChangeNothingAndStopNothing() {
    ObjectNode first = play();
    topic.send(
        first,
        play().put("score", 100),
        play().put("stateHash", Seeds.hash("another state")),
        play().put("actions", "/w=="),
        play().put("seed", Seeds.hash("an easier dungeon")),
        altered(play(), "/outcome", outcome -> outcome.put("ending", "VICTORY")),
        altered(
            play(), "/header/ruleset", ruleset -> ruleset.put("id", "nonesuch@1").putNull("pack")),
        altered(
            play(),
            "/header",
            header -> header.putObject("forkedFrom").put("gameId", id(first)).put("turn", 3)),
        altered(first, "/header", header -> header.put("gameId", UUID.randomUUID().toString())),
        entrant.play(EXPLORER, "m", "7"));
    for (String unreadable :
        new String[] {
          null,
          "",
          "{",
          "[]",
          "{\"version\": 2}",
          "{\"version\": 1, \"event\": {\"type\": \"GameFinished\"}}"
        }) {
      topic.sendRaw(unreadable);
    }
    ObjectNode last = play();
    topic.send(last);
    Arena.eventually(() -> assertThat(rankedGames()).contains(id(last)));
    assertThat(rankedGames()).containsExactly(id(last), id(first));
    JsonNode entry = boards.entry(entrant.name());
    assertThat(entry.path("games").asInt()).isEqualTo(2);
    assertThat(entry.path("meanScore").asDouble())
        .isEqualTo((first.path("score").asInt() + last.path("score").asInt()) / 2.0);
  }

  @Test
  void aForgeryDoesNotKeepOutTheTrueResultOfItsGame() {
    ObjectNode real = play();
    topic.send(real.deepCopy().put("score", 100), real);
    assertThat(boards.awaitGames(entrant.name(), 1).path("meanScore").asInt())
        .isEqualTo(real.path("score").asInt());
  }

  @Test
  void aGameThatCanNeverBeVerifiedIsGivenUpAfterAnHour() {
    Agent agent = arena.agent("unprovable");
    String game = agent.start();
    arena.sql("sessions", "update game set seed = ? where id = ?::uuid", Seeds.hash(game), game);
    agent.abandon(game).expect(200);
    String confirmed = "select 1 from game where id = ?::uuid and leaderboard_confirmed";
    arena.sql(
        "sessions", "update turn_log set at = at - interval '2 hours' where game = ?::uuid", game);
    arena.sql("sessions", "update game set due_at = now() where id = ?::uuid", game);
    Arena.eventually(() -> assertThat(arena.sql("sessions", confirmed, game)).isNotEmpty());
    boards.get("/api/agents/" + agent.name()).expect(404);
  }

  @Test
  void repeatsAndDisorderGiveWhatOrderWould() {
    ObjectNode first = play();
    ObjectNode second = play();
    ObjectNode third = play();
    ObjectNode last = play();
    topic.send(third, first, third, second, first, second.deepCopy().put("score", 100), last);
    Arena.eventually(() -> assertThat(rankedGames()).contains(id(last)));
    assertThat(rankedGames()).containsExactly(id(last), id(third), id(second), id(first));
    assertThat(boards.entry(entrant.name()).path("games").asInt()).isEqualTo(4);
  }
}
