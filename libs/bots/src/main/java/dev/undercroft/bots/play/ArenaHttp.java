package dev.undercroft.bots.play;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * Calls the agent API and rides out restarts and rate limits. Each POST has an idempotency key of
 * its own, so sending it again never plays a turn twice.
 */
final class ArenaHttp {
  static final ObjectMapper JSON =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private static final Duration ANSWER_TIME = Duration.ofSeconds(30);
  private static final Duration FIRST_PAUSE = Duration.ofMillis(200);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(5);

  /** How long one call may spend waiting to try again. A daily quota's reset is beyond it. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(10))
          .build();
  private final String base;
  private final String key;
  private final Consumer<String> progress;
  private volatile boolean everAnswered;

  ArenaHttp(URI server, String key, Consumer<String> progress) {
    this.base = server.toString().replaceFirst("(/api/agent)?/*$", "") + "/api/agent";
    this.key = key;
    this.progress = progress;
  }

  JsonNode get(String path) throws IOException, InterruptedException {
    return send(request(path).GET().build());
  }

  JsonNode post(String path, JsonNode body) throws IOException, InterruptedException {
    return send(
        request(path)
            .header("Content-Type", "application/json")
            .header("Idempotency-Key", UUID.randomUUID().toString())
            .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)))
            .build());
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(base + path))
        .timeout(ANSWER_TIME)
        .header("Authorization", "Bearer " + key);
  }

  private JsonNode send(HttpRequest request) throws IOException, InterruptedException {
    Duration waited = Duration.ZERO;
    while (true) {
      Duration pause = backOff(waited);
      IOException failure;
      try {
        HttpResponse<byte[]> answer = http.send(request, HttpResponse.BodyHandlers.ofByteArray());
        everAnswered = true;
        int status = answer.statusCode();
        JsonNode body = parse(answer.body());
        if (status / 100 == 2 && body.isObject()) {
          return body;
        }
        failure = new ArenaRefusal(status, body);
        pause = status == 429 || status >= 500 ? retryAfter(answer, pause) : PATIENCE;
      } catch (IOException e) {
        failure = new IOException("no answer from " + base + " (" + cause(e) + ")", e);
        // An address that has never answered is more likely mistyped than restarting.
        pause = everAnswered ? pause : PATIENCE;
      }
      if (waited.plus(pause).compareTo(PATIENCE) >= 0) {
        throw failure;
      }
      if (waited.isZero()) {
        progress.accept(failure.getMessage() + "; trying again");
      }
      Thread.sleep(pause.toMillis());
      waited = waited.plus(pause);
    }
  }

  private static Duration backOff(Duration waited) {
    Duration doubled = waited.plus(FIRST_PAUSE);
    return doubled.compareTo(LONGEST_PAUSE) < 0 ? doubled : LONGEST_PAUSE;
  }

  private static Duration retryAfter(HttpResponse<?> answer, Duration otherwise) {
    return answer
        .headers()
        .firstValue("Retry-After")
        .filter(seconds -> seconds.matches("[1-9]\\d{0,8}"))
        .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)))
        .orElse(otherwise);
  }

  private static String cause(IOException failure) {
    if (failure instanceof ConnectException) {
      return "cannot connect";
    }
    return failure.getMessage() == null ? "connection lost" : failure.getMessage();
  }

  private static JsonNode parse(byte[] body) {
    try {
      return JSON.readTree(body);
    } catch (IOException notJson) {
      return JSON.missingNode();
    }
  }
}
