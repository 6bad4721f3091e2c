package dev.undercroft.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Ports;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import dev.undercroft.system.openapi.AnswerValidator;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An arena with the deployment's settings, behind an HTTPS proxy and with a mail server. */
@Tag("own-arena")
class RehearsalTest {
  private static final Deque<AutoCloseable> running = new ArrayDeque<>();

  private static Rendered files;
  private static TestCertificate tls;
  private static String publicUrl;
  private static SecureMailbox mailbox;
  private static Rehearsal rehearsal;
  private static Http gateway;

  private final String username = Arena.uniqueName("visitor");
  private final String email = username + "@example.org";
  private final String password = Secrets.random();

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException, GeneralSecurityException {
    files = Rendered.in(folder);
    tls = TestCertificate.in(folder);
    int port = Ports.free();
    publicUrl = "https://localhost:" + port;
    mailbox = new SecureMailbox(tls);
    running.push(mailbox);
    rehearsal = new Rehearsal(files, publicUrl);
    running.push(rehearsal);
    mailbox.settings().forEach((name, value) -> rehearsal.set(App.GATEWAY, name, value));
    rehearsal.set(App.GATEWAY, "UNDERCROFT_TRUSTED_PROXIES", Ports.LOOPBACK);
    rehearsal.set(App.GATEWAY, "JAVA_TOOL_OPTIONS", tls.trustOptions());
    rehearsal.set("keycloak", "KC_TRUSTSTORE_PATHS", tls.certificate().toString());
    running.push(new HttpsProxy(folder, port, rehearsal.url(App.GATEWAY), tls));
    rehearsal.start();
    Http plain = Http.at(rehearsal.url(App.GATEWAY));
    gateway = AnswerValidator.forDocumentOf(plain).validating(plain);
  }

  @AfterAll
  static void stop() throws Exception {
    while (!running.isEmpty()) {
      running.pop().close();
    }
  }

  @Test
  void everyProbeOfThePodsPasses() {
    for (String app : App.KINDS) {
      files
          .pod(app)
          .findValues("httpGet")
          .forEach(
              probe ->
                  assertThat(rehearsal.probe(app, probe.path("path").asText()))
                      .as("%s %s", app, probe)
                      .isTrue());
    }
    assertThat(rehearsal.probe(App.GATEWAY, "/no-such-page")).isFalse();
  }

  @Test
  void aGameIsPlayedAndRanked() throws IOException {
    String key =
        admin()
            .post("/api/admin/keys", Map.of("name", "deployed"))
            .expect(201)
            .json()
            .path("key")
            .asText();
    var agent = new Agent("deployed", key, gateway.bearer(key));
    Arena.eventually(
        () ->
            assertThat(agent.create("{}").expect(201).json().path("spectatorUrl").asText())
                .startsWith(publicUrl));
    String game = agent.http().get(Agent.GAMES).json().at("/games/0/gameId").asText();
    agent.act(game, Agent.WAIT).expect(200);
    agent.abandon(game).expect(200);
    Arena.eventually(
        () -> {
          gateway.get("/api/games/" + game + "/replay").expect(200);
          assertThat(gateway.get("/api/leaderboard").text()).contains("deployed");
        });
    gateway.get("/spectate/" + game).expect(200);
    admin().get("/api/admin/accounts?q=admin").expect(200);
  }

  @Test
  void aPersonSignsInThroughTheProxyAndMakesAKey() {
    register();
    var visitor = new Visitor(publicUrl, tls);
    String token =
        visitor.tokenFrom(
            visitor.submit(
                visitor.signInPage(), Map.of("username", username, "password", password)));
    Answer made = visitor.call(token, "POST", "/api/account/keys", "{\"name\": \"proxied\"}");
    assertThat(made.expect(201).header("Strict-Transport-Security")).startsWith("max-age=");
  }

  @Test
  void theGatewayMailsAnApprovalWithStartTlsAndALogin() throws IOException {
    String id =
        gateway
            .bearer(register())
            .get("/api/account")
            .expect(200)
            .json()
            .path("accountId")
            .asText();
    admin().post("/api/admin/accounts/" + id + "/approve", "").expect(200);
    Arena.eventually(() -> assertThat(mailbox.mailsTo(email)).isNotEmpty());
    assertThat(mailbox.mailsTo(email).get(0)).contains(publicUrl + "/account");
  }

  @Test
  void keycloakMailsAResetWhichSignsOtherDevicesOut() {
    Http otherDevice = gateway.bearer(register());
    otherDevice.post("/api/account/keys", Map.of("name", username)).expect(201);
    var visitor = new Visitor(publicUrl, tls);
    // The link appears once the gateway has told Keycloak of the mail server.
    Arena.eventually(() -> assertThat(visitor.signInPage().text()).contains("reset-credentials"));
    Answer forgotten = visitor.follow(visitor.signInPage(), "reset-credentials");
    visitor.submit(forgotten, Map.of("username", username)).expect(200);

    assertThat(mailbox.mailsTo(email)).hasSize(1);
    String link =
        mailbox
            .mailsTo(email)
            .get(0)
            .lines()
            .filter(line -> line.startsWith("http"))
            .findFirst()
            .orElseThrow();
    String changed = Secrets.random();
    visitor.submit(
        visitor.open(link), Map.of("password-new", changed, "password-confirm", changed));

    otherDevice.post("/api/account/keys", Map.of("name", username)).expect(401);
  }

  /** Gives the new person's token. */
  private String register() {
    var visitor = new Visitor(publicUrl, tls);
    Answer form = visitor.follow(visitor.signInPage(), "registration");
    Map<String, String> fields =
        Map.of(
            "username", username,
            "email", email,
            "password", password,
            "password-confirm", password);
    return visitor.tokenFrom(visitor.submit(form, fields));
  }

  private static Http admin() throws IOException {
    String secret = files.composeSettings("keycloak").get("UNDERCROFT_KEYCLOAK_CLI_SECRET");
    return gateway.bearer(
        gateway
            .header("Content-Type", "application/x-www-form-urlencoded")
            .post(
                "/auth/realms/undercroft/protocol/openid-connect/token",
                "grant_type=client_credentials&client_id=undercroft-cli&client_secret=" + secret)
            .expect(200)
            .json()
            .path("access_token")
            .asText());
  }
}
