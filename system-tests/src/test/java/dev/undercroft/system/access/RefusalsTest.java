package dev.undercroft.system.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.cli.harness.Realm;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the gateway and the services must not let in. Each test shows the honest request working
 * too.
 */
@Tag("arena")
class RefusalsTest {
  private static final String ADMIN_ROUTE = "/api/admin/keys?limit=1";
  private static final String AUDIENCE = "undercroft-api";

  private final Arena arena = Arena.shared();

  @Test
  void aTokenForAnotherAudience() {
    var realm = new Realm(arena);
    arena.http().bearer(realm.adminToken(AUDIENCE, 300)).get(ADMIN_ROUTE).expect(200);
    arena.http().bearer(realm.adminToken("another-api", 300)).get(ADMIN_ROUTE).expect(401);
  }

  @Test
  void anExpiredToken() {
    Http shortLived = arena.http().bearer(new Realm(arena).adminToken(AUDIENCE, 1));
    await()
        .atMost(Duration.ofSeconds(10))
        .untilAsserted(() -> assertThat(shortLived.get(ADMIN_ROUTE).status()).isEqualTo(401));
  }

  @Test
  void anUnsignedOrAlteredToken() {
    String[] parts = arena.adminToken().split("\\.", -1);
    String unsigned = base64("{\"alg\":\"none\",\"typ\":\"JWT\"}") + "." + parts[1] + ".";
    String altered =
        base64(
            new String(Base64.getUrlDecoder().decode(parts[1]), UTF_8)
                .replace("service-account", "another-account"));
    arena.admin().get(ADMIN_ROUTE).expect(200);
    for (String token :
        List.of(
            unsigned,
            unsigned + parts[2],
            parts[0] + "." + parts[1] + ".",
            parts[0] + "." + altered + "." + parts[2],
            "a.b.c")) {
      arena.http().bearer(token).get(ADMIN_ROUTE).expect(401);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"admin-cli", "undercroft-web"})
  void aPasswordSentPastTheSignInPage(String client) {
    String form =
        "grant_type=password&username=admin&client_id="
            + client
            + "&password="
            + arena.home().secrets().get(Secrets.ADMIN_PASSWORD);
    Answer answer =
        arena
            .http()
            .header("Content-Type", "application/x-www-form-urlencoded")
            .post("/auth/realms/undercroft/protocol/openid-connect/token", form);
    assertThat(answer.json().path("error").asText()).endsWith("_client");
  }

  @Test
  void identityHeadersFromOutside() throws IOException {
    Agent owner = arena.agent("owner");
    String game = Agent.GAMES + "/" + owner.start();
    JsonNode key = arena.admin().get("/api/admin/keys?q=" + owner.name()).json().at("/keys/0");
    String identity =
        base64(
            new ObjectMapper()
                .writeValueAsString(
                    Map.of(
                        "accountId",
                        key.path("accountId"),
                        "agentId",
                        key.path("agentId"),
                        "agent",
                        owner.name())));
    arena.direct("sessions").header("X-Undercroft-Caller", identity).get(game).expect(200);

    UnaryOperator<Http> claiming =
        http ->
            http.header("X-Undercroft-Caller", identity)
                .header("x-undercroft-admin", "admin")
                .header(App.SECRET_HEADER, arena.home().secrets().get(Secrets.GATEWAY));
    claiming.apply(arena.http()).get(game).expect(401);
    claiming.apply(arena.agent("other").http()).get(game).expect(404);
    claiming
        .apply(arena.http())
        .post("/api/admin/sessions/games/" + UUID.randomUUID() + "/end", "")
        .expect(401);
  }

  @ParameterizedTest
  @CsvSource({
    "sessions, /internal/stats",
    "spectator, /api/games",
    "leaderboard, /api/leaderboard",
    "mapgen, /q/metrics"
  })
  void aDirectCallWithoutTheGatewaysSecret(String service, String path) {
    arena.direct(service).get(path).expect(200);
    Http.at(arena.url(service)).get(path).expect(403);
    Http.at(arena.url(service)).header(App.SECRET_HEADER, Secrets.random()).get(path).expect(403);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/games/../../internal/stats",
        "/api/games/%2e%2e/%2E%2E/internal/stats",
        "/api/games/..%2f..%2finternal/stats",
        "/api/games/%252e%252e/%252e%252e/internal/stats",
        "/api/games/..;/..;/internal/stats",
        "/api/games/..%5c..%5cinternal/stats",
        "/api/agent/../../internal/stats",
        "/api/agent/metadata/../../../q/metrics",
        "/api/games/../admin/keys",
        "/api/arena/../admin/keys",
        "//internal/stats",
        "/%71/metrics",
        "/q/metrics",
        "/q/health/ready",
        "/auth/admin/realms/undercroft/users",
        "/auth/realms/master",
        "/auth/realms/undercroft/account",
        "/auth/realms/undercroft/clients-registrations/default",
        "/auth/realms/undercroft/../master",
        "/auth/resources/..%2fadmin/master/console",
        "/assets/../../pom.xml"
      })
  void aPathToAnInternalRoute(String path) {
    Answer answer = arena.http().bearer(arena.apiKey()).get(path).expect(404);
    assertThat(answer.json().path("error").asText()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/api/%61dmin/keys", "/api//admin/keys", "/api/admin/keys/", "/api/%61ccount"})
  void anotherSpellingOfAGuardedRoute(String path) {
    arena.http().get(path).expect(401);
  }

  @Test
  void aChangeAskedForByAnotherOrigin() {
    Player admin = Player.admin(arena);
    Map<String, String> key = Map.of("name", Arena.uniqueName("origin"));
    for (String origin : List.of("https://elsewhere.example", "null", arena.url() + ".example")) {
      Http elsewhere = admin.http().header("Origin", origin);
      elsewhere.post("/api/account/keys", key).expect(403);
      elsewhere.post("/api/admin/keys", key).expect(403);
      assertThat(
              elsewhere
                  .send("OPTIONS", "/api/account/keys", "")
                  .header("Access-Control-Allow-Origin"))
          .isEmpty();
    }
    assertThat(admin.account().path("agents")).isEmpty();
    admin.http().header("Origin", arena.url()).post("/api/account/keys", key).expect(201);
  }

  private static String base64(String text) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8));
  }
}
