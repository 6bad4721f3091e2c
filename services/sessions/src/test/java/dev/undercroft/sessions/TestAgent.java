package dev.undercroft.sessions;

import static dev.undercroft.testing.ServiceUnderTest.query;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.events.GameEvent;
import dev.undercroft.events.Topic;
import dev.undercroft.events.TurnsBundled;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.service.kafka.EventConsumer;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** An agent whose requests carry the headers that the gateway would add. Its ruleset is tiny. */
public record TestAgent(UUID id, Http http) {
  public static final Map<String, String> WAIT = Map.of("action", "wait");
  private static final String GAMES = "/api/agent/games";

  public static TestAgent create() {
    return withKey(false, null);
  }

  public static TestAgent withKey(boolean practice, Integer timeoutSeconds) {
    UUID id = UUID.randomUUID();
    return of(new Caller(id, id, "tester", false, practice, "tiny", timeoutSeconds, null));
  }

  /** An agent whose key has a default track. */
  public static TestAgent onTrack(String track) {
    UUID id = UUID.randomUUID();
    return of(new Caller(id, id, "tester", false, false, "tiny", null, track));
  }

  public static TestAgent guest() {
    UUID id = UUID.randomUUID();
    return of(new Caller(id, id, "guest", true, true, "tiny", null, null, true));
  }

  /** Another key of the same agent, whose games are never ranked. */
  public TestAgent withPracticeKey() {
    return of(new Caller(id, id, "tester", false, true, "tiny", null, null));
  }

  public TestAgent withHeader(String name, String value) {
    return new TestAgent(id, http.header(name, value));
  }

  public static TestAgent of(Caller caller) {
    return new TestAgent(
        caller.agentId(), ServiceUnderTest.http().header(GatewayHeaders.CALLER, caller.toHeader()));
  }

  /**
   * The same agent, repeating one request: its idempotency key and a new game's id stay the same.
   */
  public TestAgent retrying() {
    String key = UUID.randomUUID().toString();
    return new TestAgent(
        id, http.header(GatewayHeaders.IDEMPOTENCY_KEY, key).header(GatewayHeaders.NEW_GAME, key));
  }

  /** Starts a game on a chosen seed. */
  public UUID start() {
    return start(Map.of("seed", 1));
  }

  public UUID start(Object options) {
    return gameIdOf(createGame(options));
  }

  public Answer createGame(Object options) {
    return withSlot().post(GAMES, options);
  }

  public Answer fork(UUID game, Object options) {
    return withSlot().post(GAMES + "/" + game + "/fork", options);
  }

  public Answer replace(UUID game, Object options) {
    return withSlot().post(GAMES + "/" + game + "/replace", options);
  }

  public Answer createExam(Object options) {
    return withSlot().post("/api/agent/exams", options);
  }

  public Answer act(UUID game, Object action) {
    return post(game, "action", action);
  }

  public Answer abandon(UUID game) {
    return post(game, "abandon", "");
  }

  public Answer post(UUID game, String route, Object body) {
    return http.post(GAMES + "/" + game + "/" + route, body);
  }

  public Answer get(UUID game, String route) {
    return http.get(GAMES + "/" + game + "/" + route);
  }

  public JsonNode list(String query) {
    return http.get(GAMES + query).expect(200).json();
  }

  public JsonNode state(UUID game) {
    return http.get(GAMES + "/" + game).expect(200).json();
  }

  public int turn(UUID game) {
    return state(game).at("/observation/turn").intValue();
  }

  /** All that sessions has sent about a game, repeats included. */
  public static List<GameEvent> eventsOf(UUID game, Topics topics, Topic topic) {
    return EventConsumer.only(GameEvent.class, TurnsBundled.unbundle(topics.sent(topic))).stream()
        .filter(event -> event.gameId().equals(game))
        .toList();
  }

  /** The same rows under a new id, which no request has brought into memory. */
  public static UUID copyInTheDatabase(UUID game) {
    UUID copy = UUID.randomUUID();
    Map.of("game", "id", "turn_log", "game")
        .forEach(
            (table, key) ->
                query(
                    """
                    insert into %s select (jsonb_populate_record(t, jsonb_build_object('%s', ?::uuid))).*
                    from %1$s t where %2$s = ?
                    """
                        .formatted(table, key),
                    copy,
                    game));
    return copy;
  }

  public static UUID gameIdOf(Answer created) {
    return UUID.fromString(created.expect(201).json().path("gameId").textValue());
  }

  /** Makes the calls on a thread each. */
  public static <T> List<T> atOnce(int count, IntFunction<T> call) {
    List<CompletableFuture<T>> calls =
        IntStream.range(0, count)
            .mapToObj(
                n ->
                    CompletableFuture.supplyAsync(
                        () -> call.apply(n), task -> new Thread(task).start()))
            .toList();
    return calls.stream().map(CompletableFuture::join).toList();
  }

  private Http withSlot() {
    return http.headers().containsKey(GatewayHeaders.NEW_GAME) ? http : retrying().http();
  }
}
