package dev.undercroft.gateway.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import dev.undercroft.cli.system.Http;
import dev.undercroft.gateway.ServicesDown;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An exam and a review through the tools, with a stand-in for the services. */
@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
@QuarkusTestResource(ServicesDown.class)
class TrialToolsTest {
  private static final String ID = UUID.randomUUID().toString();

  /** By the last segment of the path. Single quotes stand for double ones. */
  private final Map<String, String> answers =
      new ConcurrentHashMap<>(
          Map.of(
              "exams",
              "{'examId':'ID','examUrl':'there'}",
              "metadata",
              "{'guide':'THE GUIDE','families':[{'family':'levers','ability':'deduce','levels':12,'summary':'Pull.'}]}",
              "next",
              "{'gameId':'ID','spectatorUrl':'here'}",
              "scene",
              "THE SCENE",
              "input",
              "{'scene':'PLAYED'}",
              ID,
              """
          {'examId':'ID','status':'finished','trialsPlayed':120,'trialsTotal':120,
           'rating':{'value':4.5,'low':4.0,'high':5.0,'bound':null},
           'abilities':{'plan':{'value':1.0,'low':1.0,'high':1.5,'bound':'below'}}}"""));

  private final Map<String, String> received = new ConcurrentHashMap<>();
  private final AtomicInteger unready = new AtomicInteger();
  private Http client;

  @BeforeEach
  void getAKey() {
    ServicesDown.answerWith(this::answer);
    Http visitor = Http.at(ServiceUnderTest.http().base()).header("X-Forwarded-For", "203.0.113.1");
    client =
        visitor.bearer(visitor.post("/api/guests", "").expect(201).json().path("key").asText());
  }

  @AfterEach
  void goDown() {
    ServicesDown.goDownAgain();
  }

  @Test
  void anExamGivesItsGuideOnceAndEndsWithItsRatings() {
    assertThat(call("new_exam", Map.of("modelId", ""))).contains("examId: " + ID, "THE GUIDE");
    assertThat(received).containsEntry("exams", "{}");
    assertThat(call("next_trial", Map.of("examId", ID)))
        .contains("gameId: " + ID, "THE SCENE")
        .doesNotContain("THE GUIDE");
    assertThat(call("act", Map.of("gameId", ID, "choice", "", "moves", "north, east")))
        .isEqualTo("PLAYED");
    assertThat(received.get("input")).contains("\"text\":\"Action: north, east\"");

    answers.put("next", "{'done':true}");

    assertThat(call("next_trial", Map.of("examId", ID)))
        .contains("finished: 120 of 120", "overall: 4.5 (4.0 to 5.0)", "plan: below 1.0");
  }

  @Test
  void theRulesOfTrialsNameTheFamiliesAndOnlyAnIdReachesAPath() {
    assertThat(call("rules", Map.of("ruleset", "trials")))
        .contains("THE GUIDE", "- levers (deduce, 12 levels): Pull.");
    assertThat(call("next_trial", Map.of("examId", "../games"))).startsWith("No such exam.");
  }

  @Test
  void aReviewIsWaitedForAndOnlyAnIdReachesItsPath() {
    answers.put("review", "THE REVIEW");
    unready.set(2);

    assertThat(call("review", Map.of("gameId", ID))).isEqualTo("THE REVIEW");
    assertThat(unready).hasValue(0);
    assertThat(call("review", Map.of("gameId", "../../admin"))).startsWith("No such game.");
  }

  private String call(String tool, Map<String, String> arguments) {
    Map<String, ?> params = Map.of("name", tool, "arguments", arguments);
    return client
        .post("/mcp", Map.of("jsonrpc", "2.0", "id", 1, "method", "tools/call", "params", params))
        .expect(200)
        .json()
        .at("/result/content/0/text")
        .asText();
  }

  private void answer(HttpExchange exchange) throws IOException {
    String last = exchange.getRequestURI().getPath().replaceFirst(".*/", "");
    received.put(last, new String(exchange.getRequestBody().readAllBytes(), UTF_8));
    if (last.equals("review") && unready.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
      exchange.sendResponseHeaders(202, -1);
      exchange.close();
      return;
    }
    byte[] body =
        answers
            .getOrDefault(last, "{}")
            .replace("'ID'", "'" + ID + "'")
            .replace('\'', '"')
            .getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "application/json");
    exchange.sendResponseHeaders(answers.containsKey(last) ? 200 : 503, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }
}
