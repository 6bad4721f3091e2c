package dev.undercroft.gateway.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.undercroft.gateway.games.Games;
import dev.undercroft.gateway.keys.Grant;
import dev.undercroft.gateway.proxy.Answer;
import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.gateway.requests.Request;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.service.identity.GatewayHeaders;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.JsonObject;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The calls to services of one MCP request. A refusal fails with the service's own words. */
record GameCalls(Games games, Grant grant, String requestId, Context eventLoop) {
  private static final String GAMES = "/api/agent/games";
  private static final String EXAMS = "/api/agent/exams";
  private static final String CONTESTS = "/api/agent/contests";

  /** What is not named is what a new game of this key would get. */
  Future<JsonObject> metadata(@Nullable String ruleset, @Nullable String track) {
    Caller key = Caller.fromHeader(grant.callerHeader());
    String query =
        parameter("ruleset", ruleset, requireNonNullElse(key.ruleset(), "classic"))
            + "&"
            + parameter("track", track, requireNonNullElse(key.track(), "guided"));
    return send(Call.get(Service.SESSIONS, "/api/agent/metadata?" + query)).map(Answer::json);
  }

  Future<JsonObject> openGames() {
    return send(Call.get(Service.SESSIONS, GAMES + "?status=in_progress")).map(Answer::json);
  }

  Future<JsonObject> create(JsonObject options) {
    return charged(posting(GAMES, options));
  }

  Future<JsonObject> createExam(JsonObject options) {
    return charged(posting(EXAMS, options));
  }

  Future<JsonObject> exams() {
    return send(Call.get(Service.SESSIONS, EXAMS)).map(Answer::json);
  }

  Future<JsonObject> exam(String examId) {
    return send(Call.get(Service.SESSIONS, examPath(examId))).map(Answer::json);
  }

  Future<JsonObject> nextTrial(String examId) {
    return send(posting(examPath(examId) + "/next", new JsonObject())).map(Answer::json);
  }

  /** The entrant's part in the contest that is named, or else in the key's. */
  Future<Optional<JsonObject>> contest(@Nullable String named) {
    UUID id =
        named == null
            ? Caller.fromHeader(grant.callerHeader()).contest()
            : Ids.parse(named.strip(), "contest");
    return id == null
        ? Future.succeededFuture(Optional.empty())
        : send(Call.get(Service.SESSIONS, CONTESTS + "/" + id)).map(Answer::json).map(Optional::of);
  }

  private Future<JsonObject> charged(Call call) {
    return onEventLoop(() -> games.create(grant, identified(call))).map(Answer::json);
  }

  Future<Answer> get(String gameId, String rest) {
    return send(Call.get(Service.SESSIONS, path(gameId, rest)).about(gameId));
  }

  Future<JsonObject> post(String gameId, String rest, JsonObject body) {
    return send(posting(path(gameId, rest), body).about(gameId)).map(Answer::json);
  }

  /** A 200 with its text, or a 202. */
  Future<Answer> review(String gameId) {
    String path = "/api/games/" + checked(gameId) + "/review?format=text";
    return send(Call.get(Service.SPECTATOR, path).about(gameId));
  }

  Future<Void> pause(Duration time) {
    return eventLoop.owner().timer(time.toMillis(), TimeUnit.MILLISECONDS);
  }

  private Future<Answer> send(Call call) {
    return onEventLoop(() -> games.send(grant, identified(call)));
  }

  /** A long message's tool starts on a worker, and a call belongs to its request's event loop. */
  private Future<Answer> onEventLoop(Supplier<Future<Answer>> send) {
    Promise<Void> there = Promise.promise();
    Future<Answer> answer = there.future().compose(unused -> send.get());
    eventLoop.runOnContext(unused -> there.complete());
    return answer.map(GameCalls::accepted);
  }

  private Call identified(Call call) {
    return call.header(Request.ID_HEADER, requestId);
  }

  private Call posting(String path, JsonObject body) {
    return new Call(Service.SESSIONS, HttpMethod.POST, path, body.toBuffer())
        .header("Content-Type", "application/json")
        .header(GatewayHeaders.IDEMPOTENCY_KEY, requestId);
  }

  private static String parameter(String name, @Nullable String value, String otherwise) {
    return name + "=" + URLEncoder.encode(requireNonNullElse(value, otherwise), UTF_8);
  }

  private static String path(String gameId, String rest) {
    return GAMES + "/" + checked(gameId) + rest;
  }

  /** The id becomes part of a path, so nothing but an id may pass. */
  private static String checked(String gameId) {
    if (!Ids.isId(gameId)) {
      throw ApiError.of(404, "No such game. Call look without a gameId to list your open games.");
    }
    return gameId;
  }

  private static String examPath(String examId) {
    if (!Ids.isId(examId)) {
      throw ApiError.of(
          404, "No such exam. Call exam_rating without an examId to list your exams.");
    }
    return EXAMS + "/" + examId;
  }

  private static Answer accepted(Answer answer) {
    if (answer.status() >= 300) {
      throw ApiError.of(answer.status(), answer.error());
    }
    return answer;
  }
}
