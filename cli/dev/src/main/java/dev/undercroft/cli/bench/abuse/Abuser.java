package dev.undercroft.cli.bench.abuse;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Waiting;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodySubscribers;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Sends one scenario's requests, and counts their answers. It has a client of its own and drops
 * large answers unread, so that it does not slow the honest users inside this process. An answer
 * that is neither expected nor a refusal is a {@link Failure}.
 */
final class Abuser {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient CLIENT = Visitors.newClient();
  private static final Set<Integer> REFUSALS = Set.of(413, 429, 503);
  private static final Duration AFTER_REFUSAL = Duration.ofMillis(100);

  /** Long enough for a spent budget of CPU to come back. */
  private static final Duration FOR_SETTING_UP = Duration.ofSeconds(90);

  /** A request, with the statuses that its route may answer besides a refusal. */
  record Call(HttpRequest request, Set<Integer> expected) {
    static Call get(Http caller, String path) {
      return new Call(caller.request(path).build(), Set.of(200));
    }

    static Call post(Http caller, String path, Map<String, ?> body) {
      HttpRequest.BodyPublisher json = BodyPublishers.ofString(JSON.valueToTree(body).toString());
      return new Call(caller.request(path).POST(json).build(), Set.of(200, 201));
    }

    Call expecting(Integer... statuses) {
      return new Call(request, Set.of(statuses));
    }

    String name() {
      return request.method() + " " + request.uri().getPath();
    }
  }

  private final Map<String, Integer> answers = new TreeMap<>();

  /** Leaves if the answer is not complete in time. */
  void send(Call call, Duration patience) {
    exchange(call, patience, false);
  }

  /** The answer, or nothing if the request was refused. */
  Optional<JsonNode> ask(Call call) {
    return exchange(call, FOR_SETTING_UP, true);
  }

  /** Asks again after each refusal, since the scenario cannot go on without the answer. */
  JsonNode insist(Call call) {
    Instant end = Instant.now().plus(FOR_SETTING_UP);
    do {
      Optional<JsonNode> answer = ask(call);
      if (answer.isPresent()) {
        return answer.get();
      }
    } while (Instant.now().isBefore(end));
    throw new Failure(call.name() + " was never served");
  }

  /** How often each answer came, such as {@code {200=8, 429 cpu=62}}. */
  synchronized String tally() {
    return answers.toString();
  }

  private Optional<JsonNode> exchange(Call call, Duration patience, boolean wanted) {
    CompletableFuture<HttpResponse<String>> pending =
        CLIENT.sendAsync(
            call.request(),
            head ->
                wanted || head.statusCode() >= 400
                    ? BodySubscribers.ofString(UTF_8)
                    : BodySubscribers.replacing(""));
    try {
      return judge(call, pending.get(patience.toMillis(), TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      count("left");
      return Optional.empty();
    } catch (ExecutionException e) {
      throw new Failure(call.name() + " got no answer", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure("interrupted");
    } finally {
      pending.cancel(true);
    }
  }

  private Optional<JsonNode> judge(Call call, HttpResponse<String> answer) {
    int status = answer.statusCode();
    JsonNode body = parse(answer.body());
    count((status + " " + body.path("budget").asText()).strip());
    if (call.expected().contains(status)) {
      return Optional.of(body);
    }
    if (!REFUSALS.contains(status) || !body.has("error")) {
      throw new Failure(call.name() + " answered " + status + " " + body.path("error").asText());
    }
    Waiting.sleep(AFTER_REFUSAL);
    return Optional.empty();
  }

  private static JsonNode parse(String body) {
    try {
      return JSON.readTree(body);
    } catch (JsonProcessingException notJson) {
      return MissingNode.getInstance();
    }
  }

  private synchronized void count(String answer) {
    answers.merge(answer, 1, Integer::sum);
  }
}
