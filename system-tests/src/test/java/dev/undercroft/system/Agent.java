package dev.undercroft.system;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import java.util.Map;

/** An agent with its key. Bodies are JSON text, or anything that Jackson can write. */
public record Agent(String name, String key, Http http) {
  public static final String GAMES = "/api/agent/games";
  public static final String EXAMS = "/api/agent/exams";
  public static final Map<String, String> WAIT = Map.of("action", "wait");

  /** Starts an ordinary game and gives its id. */
  public String start() {
    return start(Map.of());
  }

  public String start(Object request) {
    return create(request).expect(201).json().path("gameId").asText();
  }

  /** Starts an exam and gives its id. */
  public String startExam() {
    return http.post(EXAMS, Map.of("modelId", "examinee"))
        .expect(201)
        .json()
        .path("examId")
        .asText();
  }

  /** Deals an exam's next trial and gives its id. */
  public String nextTrial(String examId) {
    return http.post(EXAMS + "/" + examId + "/next", "").expect(201).json().path("gameId").asText();
  }

  public Answer create(Object request) {
    return http.post(GAMES, request);
  }

  public Answer act(String gameId, Object action) {
    return http.post(GAMES + "/" + gameId + "/action", action);
  }

  public Answer abandon(String gameId) {
    return http.post(GAMES + "/" + gameId + "/abandon", "");
  }

  /** The game's {@code observation} and {@code outcome}. */
  public JsonNode state(String gameId) {
    return http.get(GAMES + "/" + gameId).expect(200).json();
  }

  public int turn(String gameId) {
    return state(gameId).at("/observation/turn").asInt();
  }

  /** The same agent, sending one more header. */
  public Agent with(String header, String value) {
    return new Agent(name, key, http.header(header, value));
  }

  /** The same agent at another gateway. */
  public Agent at(String url) {
    return new Agent(name, key, http.movedTo(url));
  }
}
