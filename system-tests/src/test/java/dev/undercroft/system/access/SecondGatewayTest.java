package dev.undercroft.system.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpServer;
import dev.undercroft.cli.harness.ExtraCopy;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Another copy of the gateway, with tight limits. It takes the tests for a proxy, so that each can
 * have an address of its own, and its mapgen answers only when told to.
 */
@Tag("arena")
@Tag("alone")
class SecondGatewayTest {
  private static final String HEALTH = "/api/agent/health";
  private static final String QUOTA = "/api/agent/quota";
  private static final int IN_FLIGHT = 4;
  private static final AtomicInteger addresses = new AtomicInteger();
  private static final Semaphore arrived = new Semaphore(0);
  private static final Semaphore mayAnswer = new Semaphore(0);
  private static final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static HttpServer slowMapgen;
  private static ExtraCopy copy;

  private final Arena arena = Arena.shared();

  @BeforeAll
  static void start() throws IOException {
    slowMapgen = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    slowMapgen.setExecutor(work -> new Thread(work).start());
    slowMapgen.createContext(
        "/",
        exchange -> {
          arrived.release();
          mayAnswer.acquireUninterruptibly();
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    slowMapgen.start();
    copy =
        Arena.shared()
            .extraCopy(
                "gateway",
                Map.of(
                    "UNDERCROFT_TRUSTED_PROXIES",
                    "127.0.0.1",
                    "UNDERCROFT_MAPGEN_URLS",
                    "dns+http://localhost:" + slowMapgen.getAddress().getPort(),
                    "UNDERCROFT_LIMITS_KEY_PER_SECOND",
                    "3",
                    "UNDERCROFT_LIMITS_ANONYMOUS_PER_SECOND",
                    "5",
                    "UNDERCROFT_LIMITS_GUEST_PER_SECOND",
                    "2",
                    "UNDERCROFT_LIMITS_WRONG_KEYS_PER_MINUTE",
                    "4",
                    "UNDERCROFT_LIMITS_NEW_GUESTS_PER_HOUR",
                    "1",
                    "UNDERCROFT_LIMITS_STREAMS_PER_ADDRESS",
                    "2",
                    "UNDERCROFT_LIMITS_SIGN_INS_PER_MINUTE",
                    "1",
                    "UNDERCROFT_LIMITS_IN_FLIGHT",
                    Integer.toString(IN_FLIGHT)));
  }

  @AfterAll
  static void stop() {
    slowMapgen.stop(0);
    if (copy != null) {
      copy.close();
    }
  }

  @Test
  void aRevocationAndASuspensionHoldOnEveryCopyWithinFiveSeconds() {
    Agent revoked = arena.agent("revoked");
    Player player = Player.approved(arena);
    Agent suspended = player.newAgent();
    List<String> gateways =
        Stream.concat(arena.copiesOf("gateway").stream().map(arena::url), Stream.of(copy.url()))
            .toList();
    Function<Agent, List<Integer>> statuses =
        agent ->
            gateways.stream()
                .map(
                    url ->
                        agent
                            .at(url)
                            .http()
                            .header("X-Forwarded-For", newAddress())
                            .get(QUOTA)
                            .status())
                .toList();
    assertThat(statuses.apply(revoked)).containsOnly(200);
    assertThat(statuses.apply(suspended)).containsOnly(200);

    String keyId =
        arena
            .admin()
            .get("/api/admin/keys?q=" + revoked.name())
            .json()
            .at("/keys/0/keyId")
            .asText();
    arena.admin().delete("/api/admin/keys/" + keyId).expect(200);
    player.undergo("suspend");

    await()
        .atMost(Duration.ofSeconds(5))
        .untilAsserted(
            () -> {
              assertThat(statuses.apply(revoked)).containsOnly(401);
              assertThat(statuses.apply(suspended)).containsOnly(403);
            });
  }

  @Test
  void aKeyIsLimitedFromWhateverAddress() {
    Agent agent = arena.agent("hasty");
    assertLimit(3, () -> stranger().bearer(agent.key()).get(Agent.GAMES));
    stranger().bearer(arena.agent("calm").key()).get(Agent.GAMES).expect(200);
  }

  @Test
  void anAddressIsLimitedOnAnonymousRoutes() {
    Http visitor = stranger();
    assertLimit(5, () -> visitor.get(HEALTH));
    stranger().get(HEALTH).expect(200);
  }

  @Test
  void anAddressIsLimitedInSignIns() {
    Http visitor = stranger();
    assertLimit(1, () -> visitor.post("/auth/realms/undercroft/login-actions/authenticate", ""));
  }

  @Test
  void callersWhoHangUpAreNotCountedAsLoadForEver() throws IOException {
    for (int i = 0; i < 3 * IN_FLIGHT; i++) {
      for (String path : List.of("/api/arena", "/api/games", "/", "/api/admin/system")) {
        try (var socket =
            new Socket(InetAddress.getLoopbackAddress(), URI.create(copy.url()).getPort())) {
          socket
              .getOutputStream()
              .write(
                  "GET %s HTTP/1.1\r\nHost: arena\r\nX-Forwarded-For: %s\r\nAuthorization: Bearer %s\r\n\r\n"
                      .formatted(path, newAddress(), arena.adminToken())
                      .getBytes(UTF_8));
          Waiting.sleep(Duration.ofMillis(i));
        }
      }
    }
    Arena.eventually(() -> stranger().get(HEALTH).expect(200));
  }

  @Test
  void guestsAreLimitedInNumberAndPace() {
    Http visitor = stranger();
    Http guest =
        visitor.bearer(visitor.post("/api/guests", "").expect(201).json().path("key").asText());
    assertLimit(1, () -> visitor.post("/api/guests", ""));
    assertLimit(2, () -> guest.get(Agent.GAMES));
  }

  @Test
  void wrongKeysAreLimitedAndAWorkingKeyAtThatAddressGoesOn() {
    Http visitor = stranger();
    Http honest = visitor.bearer(arena.agent("honest").key());
    honest.get(QUOTA).expect(200);
    assertLimit(4, () -> visitor.bearer("cra_" + "0".repeat(64)).get(QUOTA));
    honest.get(QUOTA).expect(200);
  }

  @Test
  void anAddressMayHoldOnlySoManyStreamsAndAClosedOneIsGivenBack() throws Exception {
    String stream = "/api/games/" + arena.agent("watched").start() + "/stream";
    Http viewer = stranger();
    Callable<HttpResponse<InputStream>> watch =
        () -> client.send(viewer.request(stream).build(), BodyHandlers.ofInputStream());
    List<HttpResponse<InputStream>> open = List.of(watch.call(), watch.call());
    assertThat(open).map(HttpResponse::statusCode).containsOnly(200);
    assertThat(viewer.get(stream).expect(429).text()).contains("open streams");

    for (HttpResponse<InputStream> answer : open) {
      answer.body().close();
    }
    Arena.eventually(
        () -> {
          HttpResponse<InputStream> again = watch.call();
          again.body().close();
          assertThat(again.statusCode()).isEqualTo(200);
        });
  }

  @Test
  void overloadIsShedAtOnceAndPasses() throws InterruptedException {
    var held =
        IntStream.range(0, IN_FLIGHT)
            .mapToObj(
                i ->
                    client.sendAsync(
                        stranger().request("/api/maps/preview").build(), BodyHandlers.discarding()))
            .toList();
    try {
      assertThat(arrived.tryAcquire(IN_FLIGHT, 20, TimeUnit.SECONDS)).isTrue();
      assertThat(stranger().get(HEALTH).expect(503).header("Retry-After")).isEqualTo("2");
      stranger().post("/mcp", "{}").expect(503);
    } finally {
      mayAnswer.release(IN_FLIGHT);
    }
    assertThat(held).map(answer -> answer.join().statusCode()).containsOnly(200);
    stranger().get(HEALTH).expect(200);
  }

  @Test
  void aForwardedAddressIsNotBelievedFromAnyoneElse() {
    Supplier<Integer> room =
        () ->
            Integer.valueOf(
                arena
                    .http()
                    .header("X-Forwarded-For", newAddress())
                    .post("/api/guests", "")
                    .expect(201)
                    .header("RateLimit-Remaining"));
    List<Integer> left = Stream.generate(room).limit(3).toList();
    assertThat(left.get(2)).isLessThan(left.get(0));
  }

  private static void assertLimit(int limit, Supplier<Answer> request) {
    Answer refusal =
        Stream.generate(request)
            .limit(200)
            .filter(answer -> answer.status() == 429)
            .findFirst()
            .orElseThrow();
    assertThat(refusal.json().path("error").asText()).contains("the limit is " + limit);
    assertThat(refusal.header("RateLimit-Limit")).isEqualTo(Integer.toString(limit));
    assertThat(refusal.header("RateLimit-Remaining")).isEqualTo("0");
    assertThat(Integer.parseInt(refusal.header("Retry-After"))).isPositive();
  }

  private Http stranger() {
    return arena.http().movedTo(copy.url()).header("X-Forwarded-For", newAddress());
  }

  /** From the range kept for examples. It is only ever a header's text. */
  private static String newAddress() {
    return "2001:db8:" + Integer.toHexString(addresses.incrementAndGet()) + "::1";
  }
}
