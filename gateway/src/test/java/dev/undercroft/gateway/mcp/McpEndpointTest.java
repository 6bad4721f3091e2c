package dev.undercroft.gateway.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.gateway.ServicesDown;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The protocol, up to the point where a tool calls sessions. */
@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
@QuarkusTestResource(ServicesDown.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class McpEndpointTest {
  private static final String STATELESS = "2026-07-28";
  private static final String VERSION_HEADER = "MCP-Protocol-Version";
  private static final String PING = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"ping\"}";

  private Http anonymous;
  private Http client;

  @BeforeAll
  void getAKey() {
    anonymous = Http.at(ServiceUnderTest.http().base());
    client =
        anonymous.bearer(anonymous.post("/api/guests", "").expect(201).json().path("key").asText());
  }

  @Test
  void callsWithEmptyArgumentsReachSessions() throws IOException {
    for (String line : Files.readAllLines(Path.of("src/test/resources/mcp/calls.jsonl"))) {
      // A create that sessions never answered keeps its place in the quota.
      getAKey();
      String params = line.replace("GAME", UUID.randomUUID().toString());
      assertThat(toolText(params)).as(line).contains("sessions");
    }
  }

  @Test
  void theLongestListOfActionsReachesSessionsAndADenserMessageIsRefused() {
    String act =
        "{\"name\":\"act\",\"arguments\":{\"gameId\":\""
            + UUID.randomUUID()
            + "\",\"actions\":[%s]}}";
    String shot = "{\"action\":\"ranged_attack\",\"direction\":\"north\",\"distance\":2}";

    String actions = (shot + ",").repeat(9_999) + shot;
    List<String> forwarded = new CopyOnWriteArrayList<>();
    ServicesDown.answerWith(
        exchange -> {
          forwarded.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
          exchange.sendResponseHeaders(503, -1);
          exchange.close();
        });
    try {
      assertThat(toolText(act.formatted(actions))).contains("sessions");
    } finally {
      ServicesDown.goDownAgain();
    }

    assertThat(forwarded).anyMatch(body -> body.contains("\"actions\":[" + actions + "]"));
    assertThat(
            post("\"tools/call\",\"params\":" + act.formatted("0,".repeat(200_000) + 0))
                .expect(400)
                .text())
        .contains("200000 with its actions");
  }

  @Test
  void aFaultyArgumentIsNamedToTheModel() {
    assertThat(toolText("{\"name\":\"abandon\",\"arguments\":{\"gameId\":\"\"}}"))
        .contains("gameId", "required");
    assertThat(toolText("{\"name\":\"act\",\"arguments\":{\"gameId\":\"x\",\"actions\":\"[{\"}}"))
        .contains("actions", "array");
  }

  @ParameterizedTest
  @CsvSource({
    "2025-03-26, 2025-03-26",
    "2025-06-18, 2025-06-18",
    "2025-11-25, 2025-11-25",
    "2026-07-28, 2025-11-25"
  })
  void aHandshakeAgreesOnARevisionThatHasOne(String asked, String agreed) {
    Map<String, Object> params =
        Map.of(
            "protocolVersion", asked,
            "capabilities", Map.of(),
            "clientInfo", Map.of("name", "test", "version", "1"));
    JsonNode result = send(client, "initialize", params).expect(200).json().path("result");
    assertThat(result.path("protocolVersion").asText()).isEqualTo(agreed);

    Http agreeing = client.header(VERSION_HEADER, agreed);
    agreeing
        .post("/mcp", Map.of("jsonrpc", "2.0", "method", "notifications/initialized"))
        .expect(202);
    assertThat(send(agreeing, "tools/list", Map.of()).json().path("result").fieldNames())
        .toIterable()
        .containsExactly("tools");
  }

  @Test
  void discoveryListsEveryRevision() {
    JsonNode result = stateless("server/discover").expect(200).json().path("result");
    assertThat(result.path("supportedVersions"))
        .map(JsonNode::asText)
        .startsWith(STATELESS, "2025-11-25", "2025-06-18", "2025-03-26");
    assertThat(result.at("/capabilities/tools").isObject()).isTrue();
    assertThat(result.path("instructions").asText()).contains("new_game");
  }

  @ParameterizedTest
  @ValueSource(strings = {"server/discover", "tools/list"})
  void aStatelessListingSaysHowLongItMayBeKept(String method) {
    JsonNode result = stateless(method).expect(200).json().path("result");
    assertThat(result.path("resultType").asText()).isEqualTo("complete");
    assertThat(result.path("ttlMs").asInt()).isPositive();
    assertThat(result.path("cacheScope").asText()).isEqualTo("public");
    assertThat(result.at("/_meta/io.modelcontextprotocol~1serverInfo/name").asText())
        .isEqualTo("undercroft");
  }

  @ParameterizedTest
  @ValueSource(strings = {"look", "=?base64?bG9vaw==?="})
  void aStatelessCallNeedsNoHandshake(String nameHeader) {
    JsonNode result = look(headers("tools/call").header("Mcp-Name", nameHeader)).expect(200).json();
    assertThat(result.at("/result/resultType").asText()).isEqualTo("complete");
    assertThat(result.at("/result/content/0/text").asText()).contains("No such game");
    assertThat(result.path("result").has("ttlMs")).isFalse();
  }

  @Test
  void headersMustAgreeWithTheBody() {
    Http agreeing = headers("tools/call").header("Mcp-Name", "look");
    assertError(look(client), 400, -32020);
    assertError(look(headers("tools/call")), 400, -32020);
    assertError(look(agreeing.header("Mcp-Name", "rules")), 400, -32020);
    assertError(look(agreeing.header("Mcp-Method", "tools/list")), 400, -32020);
    assertError(look(agreeing.header(VERSION_HEADER, "2025-11-25")), 400, -32020);
  }

  @Test
  void aStatelessRequestNeedsItsMeta() {
    assertError(send(headers("tools/list"), "tools/list", Map.of()), 400, -32602);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ping", "initialize", "resources/list"})
  void aMethodThatTheStatelessRevisionLacksIs404(String method) {
    assertError(stateless(method), 404, -32601);
  }

  @Test
  void anUnknownRevisionIsToldTheKnownOnes() {
    Http future = headers("tools/list").header(VERSION_HEADER, "2099-01-01");
    Answer refused = send(future, "tools/list", meta("2099-01-01"));
    assertError(refused, 400, -32022);
    assertThat(refused.json().at("/error/data/requested").asText()).isEqualTo("2099-01-01");
    assertThat(refused.json().at("/error/data/supported/0").asText()).isEqualTo(STATELESS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "null", "[]", "{}", "{\"jsonrpc\":\"2.0\",\"method\":\"ping\",\"id\":{}}"})
  void whatIsNoMessageIsRefused(String body) {
    client.post("/mcp", body).expect(400);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"tools/call\"",
        "\"tools/call\",\"params\":[1]",
        "\"tools/call\",\"params\":{}",
        "\"tools/call\",\"params\":{\"name\":\"look\",\"arguments\":7}",
        "\"initialize\",\"params\":7",
        "\"dance\""
      })
  void aFaultyRequestIsAnsweredWithItsId(String method) {
    JsonNode answer = post(method).expect(200).json();
    assertThat(answer.path("id").asInt()).isEqualTo(7);
    assertThat(answer.at("/error/code").asInt()).isNegative();
    assertThat(answer.toString()).doesNotContain("Exception", "io.modelcontextprotocol");
  }

  @Test
  void onlyKeyedPostsThatNoOtherSitesPageSentAreTaken() {
    client.post("/mcp", PING).expect(200);
    anonymous.post("/mcp", PING).expect(401);
    client.get("/mcp").expect(405);
    client.header("Origin", "http://other.test").post("/mcp", PING).expect(403);
  }

  private Answer post(String methodAndParams) {
    return client.post("/mcp", "{\"jsonrpc\":\"2.0\",\"id\":7,\"method\":" + methodAndParams + "}");
  }

  private String toolText(String params) {
    JsonNode answer = post("\"tools/call\",\"params\":" + params).expect(200).json();
    return answer.at("/result/content/0/text").asText();
  }

  private Http headers(String method) {
    return client.header(VERSION_HEADER, STATELESS).header("Mcp-Method", method);
  }

  private Answer stateless(String method) {
    return send(headers(method), method, meta(STATELESS));
  }

  private static Answer look(Http sender) {
    Map<String, Object> params = new HashMap<>(meta(STATELESS));
    params.put("name", "look");
    params.put("arguments", Map.of("gameId", "none"));
    return send(sender, "tools/call", params);
  }

  private static Map<String, Object> meta(String version) {
    return Map.of(
        "_meta",
        Map.of(
            "io.modelcontextprotocol/protocolVersion",
            version,
            "io.modelcontextprotocol/clientCapabilities",
            Map.of()));
  }

  private static Answer send(Http sender, String method, Map<String, Object> params) {
    return sender.post(
        "/mcp", Map.of("jsonrpc", "2.0", "id", 7, "method", method, "params", params));
  }

  private static void assertError(Answer answer, int status, int code) {
    assertThat(answer.expect(status).json().at("/error/code").asInt()).isEqualTo(code);
    assertThat(answer.json().path("id").asInt()).isEqualTo(7);
  }
}
