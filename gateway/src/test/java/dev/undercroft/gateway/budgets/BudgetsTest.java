package dev.undercroft.gateway.budgets;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.gateway.ServicesDown;
import dev.undercroft.gateway.budgets.UseReports.BudgetUse;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The gateway with its default budgets, in front of a service that reports what it is told to. */
@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
@QuarkusTestResource(ServicesDown.class)
class BudgetsTest {
  private static final String GAMES = "/api/agent/games";
  private static final String GAME_ID = UUID.randomUUID().toString();
  private static final String GAME = GAMES + "/" + GAME_ID;
  private static final String PREVIEW = "/api/maps/preview";
  private static final AtomicInteger addresses = new AtomicInteger();

  private final String address = newAddress();
  private final Http visitor = from(address);
  private final List<Headers> forwarded = new CopyOnWriteArrayList<>();
  private volatile CompletableFuture<Boolean> mayAnswer = CompletableFuture.completedFuture(true);
  private volatile Map<String, String> report = Map.of();
  private volatile byte[] body = "{}".getBytes(UTF_8);

  @Inject AdminBudgetsResource admin;

  @BeforeEach
  void bringServicesUp() {
    ServicesDown.answerWith(this::answer);
  }

  @AfterEach
  void takeServicesDown() {
    mayAnswer.complete(true);
    ServicesDown.goDownAgain();
  }

  @Test
  void aSpentCpuBudgetRefusesCostlyRoutesOfThatAddressAlone() {
    Http guest = guest();
    report = Map.of(GatewayHeaders.CPU, "30000000");
    assertThat(visitor.get(PREVIEW).expect(200).text()).isEqualTo("{}");
    report = Map.of();

    Answer refused = guest.post(GAME + "/action", "{}").expect(429);
    assertNames(refused, "cpu");
    assertThat(Integer.valueOf(refused.header("Retry-After"))).isBetween(1, 61);
    visitor.get(PREVIEW).expect(429);
    guest.post(GAME + "/abandon", "").expect(429);
    assertThat(forwarded).hasSize(1);
    guest.get(GAMES).expect(200);
    from(newAddress()).get(PREVIEW).expect(200);
    await()
        .untilAsserted(
            () ->
                assertThat(use()).contains(new BudgetUse(Scope.ADDRESS, address, null, 30, 0, 3)));
  }

  @Test
  void aLongBodyIsChargedThoughItsServiceReportsNoCost() {
    guest().post(GAME + "/action", "x".repeat(1_000_000)).expect(200);

    await()
        .untilAsserted(
            () ->
                assertThat(use())
                    .contains(new BudgetUse(Scope.ADDRESS, address, null, 0.01, 0, 0)));
  }

  @Test
  void soIsALongAnswer() {
    body = new byte[2_000_000];
    visitor.get(PREVIEW).expect(200);

    await()
        .untilAsserted(
            () ->
                assertThat(use())
                    .contains(new BudgetUse(Scope.ADDRESS, address, null, 0.02, 0, 0)));
  }

  @Test
  void aRouteThatNeedsNoBudgetSpendsNoneThoughItsCostIsShown() {
    report = Map.of(GatewayHeaders.CPU, "200000000");
    visitor.get("/api/contests/" + GAME_ID).expect(200);
    report = Map.of();

    visitor.get(PREVIEW).expect(200);
    from(newAddress()).get(PREVIEW).expect(200);
    await()
        .untilAsserted(
            () ->
                assertThat(use()).contains(new BudgetUse(Scope.ADDRESS, address, null, 200, 0, 0)));
  }

  @Test
  void pacedRequestsAreAllServedAndGiveTheirSlotsBack() {
    report = Map.of(GatewayHeaders.CPU, "300000");
    visitor.get(PREVIEW).expect(200);
    report = Map.of(GatewayHeaders.CPU, "20000");
    List<CompletableFuture<Answer>> answers =
        Stream.generate(() -> later(() -> visitor.get(PREVIEW))).limit(20).toList();

    assertThat(answers.stream().map(answer -> answer.join().status())).containsOnly(200);
  }

  @Test
  void aWaitingBodyCountsAsHeldThoughItsCallerHasLeft() throws IOException {
    String large = "x".repeat(1_000_000);
    mayAnswer = new CompletableFuture<>();
    Stream.generate(() -> later(() -> visitor.get(PREVIEW))).limit(4).forEach(running -> {});
    await().until(() -> forwarded.size() == 4);

    URI gateway = URI.create(visitor.base());
    for (int i = 0; i < 16; i++) {
      try (var leaver = new Socket(gateway.getHost(), gateway.getPort())) {
        String head =
            "POST /api/levels/check HTTP/1.1\r\nHost: a\r\nX-Forwarded-For: %s\r\nContent-Length: %d\r\n\r\n";
        leaver
            .getOutputStream()
            .write((head.formatted(address, large.length()) + large).getBytes(US_ASCII));
        leaver.shutdownOutput();
        assertThat(leaver.getInputStream().read()).as("the gateway hangs up").isNegative();
      }
    }

    assertThat(visitor.post(GAMES, large).expect(503).text()).contains("too much at once");
    from(newAddress()).post(GAMES, large).expect(401);
    mayAnswer.complete(true);
    await().until(() -> visitor.post(GAMES, large).status() == 401);
  }

  @Test
  void mcpSpendsTheSameBudgets() {
    Http guest = guest();
    report = Map.of(GatewayHeaders.CPU, "30000000");
    Map<String, ?> look =
        Map.of(
            "jsonrpc",
            "2.0",
            "id",
            1,
            "method",
            "tools/call",
            "params",
            Map.of("name", "look", "arguments", Map.of("gameId", GAME_ID)));
    guest.post("/mcp", look).expect(200);
    assertThat(guest.post("/mcp", look).expect(200).text()).contains("CPU budget");
    assertThat(forwarded).hasSize(1);
    Map<String, ?> longPing = Map.of("jsonrpc", "2.0", "id", "x".repeat(3000), "method", "ping");
    assertNames(guest.post("/mcp", longPing).expect(429), "cpu");
  }

  @Test
  void waitingRequestsAreRefusedOnceThoseAheadHaveSpentTheBudget() {
    Http guest = guest();
    mayAnswer = new CompletableFuture<>();
    report = Map.of(GatewayHeaders.CPU, "30000000");
    List<CompletableFuture<Answer>> answers =
        Stream.generate(() -> later(() -> guest.get(GAME + "/screenshot"))).limit(20).toList();
    await().until(() -> forwarded.size() >= 4);
    mayAnswer.complete(true);
    assertThat(answers.stream().map(answer -> answer.join().status()))
        .containsOnly(200, 429)
        .filteredOn(status -> status == 200)
        .hasSize(4);
  }

  @Test
  void aPageOfManyPicturesGetsThemAll() {
    String picture = "/api/games/" + GAME_ID + "/picture.png";
    List<CompletableFuture<Answer>> answers =
        Stream.generate(() -> later(() -> visitor.get(picture))).limit(40).toList();
    assertThat(answers.stream().map(answer -> answer.join().status())).containsOnly(200);
  }

  @Test
  void pastTheStorageBudgetATurnPlaysWithItsTextCutAndNoGameStarts() {
    Http guest = guest();
    report = Map.of(GatewayHeaders.STORED, "99990000");
    guest.post(GAME + "/action", "{}").expect(200);
    assertNames(guest.post(GAMES, Map.of("level", "#".repeat(20_000))).expect(413), "storage");
    report = Map.of(GatewayHeaders.STORED, "10000");
    guest.post(GAME + "/action", "{}").expect(200);
    guest.post(GAME + "/action", "{}").expect(200);
    assertNames(guest().post(GAMES, "{}").expect(429), "storage");

    assertThat(forwarded)
        .map(headers -> headers.getFirst(GatewayHeaders.CUT_TEXT))
        .containsExactly(null, null, "storage");
    assertThat(forwarded.get(0).getFirst(GatewayHeaders.PAYER)).isEqualTo("address:" + address);
    assertThat(Caller.fromHeader(forwarded.get(0).getFirst(GatewayHeaders.CALLER)).guest())
        .isTrue();
  }

  @Test
  void textThatWouldOverdrawTheStorageBudgetIsCutBeforeItIsStored() {
    Http guest = guest();
    report = Map.of(GatewayHeaders.STORED, "99990000");
    guest.post(GAME + "/action", "{}").expect(200);
    report = Map.of();
    guest.post(GAME + "/action", Map.of("reasoning", "x".repeat(11_000))).expect(200);
    guest.post(GAME + "/action", Map.of("reasoning", "x".repeat(9_000))).expect(200);

    assertThat(forwarded)
        .map(headers -> headers.getFirst(GatewayHeaders.CUT_TEXT))
        .containsExactly(null, "storage", null);
  }

  /** The service never answers, so only closing its connections can free the address's slots. */
  @Test
  void aCallerThatLeavesEndsItsCallAndPaysForTheTime() throws IOException {
    mayAnswer = new CompletableFuture<>();
    for (int i = 0; i < 6; i++) {
      askAndLeave(PREVIEW);
    }
    await()
        .untilAsserted(() -> assertThat(use().map(BudgetUse::cpuSeconds).orElse(0.0)).isPositive());
  }

  @Test
  void aCallerThatLeavesAReviewStillPaysWhatItsAnswerReports() throws IOException {
    mayAnswer = new CompletableFuture<>();
    report = Map.of(GatewayHeaders.CPU, "30000000");
    askAndLeave("/api/games/" + GAME_ID + "/review");
    visitor.get("/api/arena").expect(200);
    mayAnswer.complete(true);

    await().untilAsserted(() -> assertThat(use().map(BudgetUse::cpuSeconds)).contains(30.0));
  }

  private void askAndLeave(String path) throws IOException {
    URI gateway = URI.create(visitor.base());
    int before = forwarded.size();
    try (var socket = new Socket(gateway.getHost(), gateway.getPort())) {
      String head = "GET %s HTTP/1.1\r\nHost: arena.test\r\nX-Forwarded-For: %s\r\n\r\n";
      socket.getOutputStream().write(head.formatted(path, address).getBytes(US_ASCII));
      await().atMost(10, SECONDS).until(() -> forwarded.size() > before);
    }
  }

  @Test
  void oneIdempotencyKeyOrdersOneGame() {
    Http guest = guest().header("Idempotency-Key", "once");
    mayAnswer = new CompletableFuture<>();
    CompletableFuture<Answer> first = later(() -> guest.post(GAMES, Map.of("seed", 0)));
    await().until(() -> forwarded.size() == 1);
    for (int seed = 1; seed < 10; seed++) {
      assertThat(guest.post(GAMES, Map.of("seed", seed)).expect(400).text())
          .contains("different request");
    }
    CompletableFuture<Answer> repeat = later(() -> guest.post(GAMES, Map.of("seed", 0)));
    await().until(() -> forwarded.size() == 2);
    mayAnswer.complete(true);
    first.join().expect(200);
    repeat.join().expect(200);
  }

  @Test
  void healthFollowsWhetherSessionsCanStoreATurn() {
    visitor.get("/api/agent/health").expect(200);
    ServicesDown.goDownAgain();
    await().until(() -> visitor.get("/api/agent/health").status() == 503);
  }

  private void answer(HttpExchange exchange) throws IOException {
    exchange.getRequestBody().readAllBytes();
    String path = exchange.getRequestURI().getPath();
    if (path.startsWith("/api/")) {
      forwarded.add(exchange.getRequestHeaders());
      mayAnswer.join();
    }
    report.forEach(exchange.getResponseHeaders()::set);
    exchange.getResponseHeaders().set("Content-Type", "application/json");
    // Keycloak stays down.
    exchange.sendResponseHeaders(path.matches("/(api|internal)/.*") ? 200 : 503, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private Optional<BudgetUse> use() {
    return admin.show().await().indefinitely().costliest().stream()
        .filter(use -> use.id().equals(address))
        .findFirst();
  }

  private Http guest() {
    return visitor.bearer(visitor.post("/api/guests", "").expect(201).json().path("key").asText());
  }

  private static void assertNames(Answer refusal, String budget) {
    assertThat(refusal.json().path("budget").asText()).isEqualTo(budget);
    assertThat(refusal.json().path("scope").asText()).isEqualTo("address");
  }

  private static CompletableFuture<Answer> later(Supplier<Answer> call) {
    return CompletableFuture.supplyAsync(call, work -> new Thread(work).start());
  }

  private static String newAddress() {
    return "192.0.2." + addresses.incrementAndGet();
  }

  /** The address is only a claim in a header, which the gateway believes from loopback. */
  private static Http from(String address) {
    return Http.at(ServiceUnderTest.http().base()).header("X-Forwarded-For", address);
  }
}
