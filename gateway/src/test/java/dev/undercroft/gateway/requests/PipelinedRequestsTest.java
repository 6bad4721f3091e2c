package dev.undercroft.gateway.requests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpHandler;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.gateway.ServicesDown;
import dev.undercroft.gateway.limits.Limits;
import dev.undercroft.gateway.proxy.Traffic;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Callers who send a request before they have the answer to the last. */
@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
@QuarkusTestResource(ServicesDown.class)
class PipelinedRequestsTest {
  private static final String LAST =
      "GET /nothing HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n";

  @Inject Limits limits;
  @Inject Traffic traffic;

  @AfterEach
  void takeServicesDown() {
    ServicesDown.goDownAgain();
  }

  @Test
  void eachIsAnsweredInItsTurn() throws IOException {
    answerCallersWith(
        exchange -> {
          byte[] echo = ("<" + exchange.getRequestURI().getQuery() + ">").getBytes(UTF_8);
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(echo);
          exchange.close();
        });
    String withABody =
        "POST /api/agent/games HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nContent-Length: 2\r\n\r\n{}";
    String requests =
        IntStream.range(0, 20)
            .mapToObj(i -> get("/api/contests?" + i, "192.0.2.101") + withABody)
            .collect(joining());

    try (Socket caller = send(requests + LAST)) {
      List<String> answers =
          Pattern.compile("<\\d+>|HTTP/1.1 401")
              .matcher(new String(caller.getInputStream().readAllBytes(), UTF_8))
              .results()
              .map(found -> found.group())
              .toList();

      assertThat(answers)
          .isEqualTo(
              IntStream.range(0, 20)
                  .boxed()
                  .flatMap(i -> Stream.of("<" + i + ">", "HTTP/1.1 401"))
                  .toList());
    }
  }

  @Test
  void answersDoNotPileUpForACallerWhoReadsNone() throws IOException {
    int sent = 300;
    long before = traffic.figures().requests();

    try (Socket caller = send(get("/agent-api-openapi.yaml", "192.0.2.102").repeat(sent) + LAST)) {
      await()
          .during(Duration.ofSeconds(1))
          .untilAsserted(
              () -> assertThat(traffic.figures().requests() - before).isBetween(1L, sent / 2L));

      var answers = new BufferedReader(new InputStreamReader(caller.getInputStream(), UTF_8));
      assertThat(answers.lines().filter(line -> line.endsWith("HTTP/1.1 200 OK"))).hasSize(sent);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GET /api/games/stream?games=a HTTP/1.1\r\nHost: a\r\n\r\n",
        "POST /api/guests HTTP/1.1\r\nHost: a\r\nContent-Length: 2\r\n\r\n{"
      })
  void aStreamEndsWithItsCallerWhateverWaitsBehindIt(String behind) throws IOException {
    var ended = new CountDownLatch(1);
    answerCallersWith(
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          try (exchange) {
            while (true) {
              exchange.getResponseBody().write(':');
              exchange.getResponseBody().flush();
              Waiting.sleep(Duration.ofMillis(20));
            }
          } finally {
            ended.countDown();
          }
        });

    try (Socket caller =
        send(get("/api/games/" + UUID.randomUUID() + "/stream", "192.0.2.103") + behind)) {
      assertThat(caller.getInputStream().read()).isEqualTo('H');
      assertThat(limits.openStreams()).isEqualTo(1);
    }

    await().until(() -> ended.getCount() == 0);
    await().untilAsserted(() -> assertThat(limits.openStreams()).isZero());
  }

  /** The gateway's own calls, such as those to Keycloak, still find everything down. */
  private static void answerCallersWith(HttpHandler service) {
    ServicesDown.answerWith(
        exchange -> {
          if (exchange.getRequestHeaders().containsKey(Request.ID_HEADER)) {
            service.handle(exchange);
          } else {
            exchange.sendResponseHeaders(503, -1);
            exchange.close();
          }
        });
  }

  private static String get(String target, String address) {
    return "GET " + target + " HTTP/1.1\r\nHost: a\r\nX-Forwarded-For: " + address + "\r\n\r\n";
  }

  private static Socket send(String requests) throws IOException {
    int port = URI.create(ServiceUnderTest.http().base()).getPort();
    var socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(30_000);
    socket.getOutputStream().write(requests.getBytes(UTF_8));
    return socket;
  }
}
