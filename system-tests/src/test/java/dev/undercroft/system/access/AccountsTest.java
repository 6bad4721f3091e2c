package dev.undercroft.system.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.harness.Faults;
import dev.undercroft.cli.harness.Realm;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import dev.undercroft.system.Parts;
import dev.undercroft.system.Together;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The life of an account. */
@Tag("arena")
class AccountsTest {
  private static final String BOARD = "/api/leaderboard?limit=1000";
  private static final String QUOTA = "/api/agent/quota";

  private final Arena arena = Arena.shared();

  @Test
  void theQuotaHoldsAcrossKeysAgentsAndRotation() {
    Player player = Player.approved(arena);
    player.set("quota", Map.of("gamesPerDay", 3, "concurrent", 2));
    Agent first = player.newAgent();
    String game = first.start();
    player.newAgent().start();
    Agent third = player.newAgent();
    assertThat(third.create("{}").expect(429).text())
        .contains("account's quota of 2 games at once", game);

    player.http().post("/api/account/games/" + game + "/abandon", "").expect(200);
    third.abandon(third.start()).expect(200);
    String newest = player.http().get("/api/account/keys").json().at("/keys/0/keyId").asText();
    Agent rotated =
        player.agentOf(
            player.http().post("/api/account/keys/" + newest + "/rotate", "").expect(200).json());
    Answer refusal = rotated.create("{}").expect(429);
    assertThat(refusal.json().path("quota").asText()).isEqualTo("gamesPerDay");
    assertThat(Instant.now().plusSeconds(Long.parseLong(refusal.header("Retry-After"))))
        .isAfter(Instant.parse(player.account().at("/usage/resetsAt").asText()));
  }

  @Test
  @Tag("alone")
  void openSignUpLetsInTheNewAndTheWaitingButNotTheRejected() {
    Player waiting = Player.waiting(arena);
    Player rejected = Player.waiting(arena);
    Agent turnedAway = rejected.newAgent();
    rejected.undergo("reject");
    arena.admin().put("/api/admin/sign-up", Map.of("open", true)).expect(200);
    try {
      assertThat(
              Stream.of(Player.waiting(arena), waiting, rejected)
                  .map(player -> player.account().path("status").asText()))
          .containsExactly("active", "active", "rejected");
    } finally {
      arena.admin().put("/api/admin/sign-up", Map.of("open", false)).expect(200);
    }
    assertThat(turnedAway.create("{}").expect(403).text()).contains("rejected");
    rejected.createKey(Map.of("name", Arena.uniqueName("again"))).expect(403);
  }

  @Test
  void aKeysChoicesReachItsGames() {
    Player player = Player.approved(arena);
    String name = Arena.uniqueName("bot");
    assertThat(
            player
                .createKey(Map.of("name", name, "ruleset", "chess"))
                .expect(400)
                .json()
                .at("/details/ruleset"))
        .isNotEmpty();
    String game =
        player
            .agentOf(
                player
                    .createKey(Map.of("name", name, "ruleset", "depths", "practice", true))
                    .expect(201)
                    .json())
            .start();
    assertThat(publicGame(game).path("ruleset").asText()).startsWith("depths@");
    assertThat(publicGame(game).path("ranked").asBoolean()).isFalse();

    String inBrowser =
        player.agentOf(player.http().post("/api/account/play", "").expect(201).json()).start();
    assertThat(publicGame(inBrowser).path("human").asBoolean()).isTrue();
    arena
        .admin()
        .post("/api/admin/keys", Map.of("name", name.toUpperCase(Locale.ROOT)))
        .expect(409);
  }

  @Test
  void aGuestPlaysPracticeGamesUntilTheKeyExpires() {
    JsonNode guest = arena.http().post("/api/guests", "").expect(201).json();
    Http http = arena.http().bearer(guest.path("key").asText());
    String game =
        http.post(Agent.GAMES, Map.of("ranked", true)).expect(201).json().path("gameId").asText();
    assertThat(publicGame(game).path("ranked").asBoolean()).isFalse();
    assertThat(http.get(QUOTA).json().path("gamesPerDay").asInt()).isEqualTo(30);
    assertThat(Instant.parse(guest.path("expiresAt").asText()))
        .isBefore(Instant.now().plus(Duration.ofDays(1)));

    arena.sql(
        "gateway",
        "update keys set expires_at = now() where agent_id = (select id from agents where name = ?)",
        guest.path("agent").asText());
    Arena.eventually(() -> assertThat(http.get(QUOTA).expect(401).text()).contains("expired"));
  }

  @Test
  void aDeletedAccountLeavesItsRankedGamesUnderAnotherName() {
    Player player = Player.approved(arena);
    player
        .http()
        .put("/api/account/application", Map.of("building", "something private"))
        .expect(200);
    Agent agent = player.newAgent();
    String game = agent.start();
    agent.act(game, Agent.WAIT).expect(200);

    player.http().delete("/api/account").expect(200);

    player.http().get("/api/account").expect(401);
    agent.http().get(QUOTA).expect(401);
    Arena.eventually(() -> assertThat(new Realm(arena).hasUser(player.id())).isFalse());
    assertThat(arena.admin().get("/api/admin/audit?q=" + player.id()).expect(200).text())
        .contains("approve")
        .doesNotContain(player.username());
    assertThat(
            arena
                .sql("gateway", "select building from accounts where id = ?::uuid", player.id())
                .get(0))
        .containsEntry("building", null);
    Arena.eventually(
        () -> {
          String name = publicGame(game).path("agent").asText();
          assertThat(name).startsWith("anonymous-");
          assertThat(
                  arena.sql(
                      "gateway",
                      "select 1 from accounts where id = ?::uuid and clean_up_at is not null",
                      player.id()))
              .isEmpty();
          assertThat(arena.http().get(BOARD).text()).contains(name).doesNotContain(agent.name());
          assertThat(arena.http().get("/api/games/" + game + "/replay").expect(200).text())
              .doesNotContain(agent.name());
        });
  }

  @Test
  void anAdminWhoLosesTheRoleLosesItAtOnceAndTheLogSaysWhoDidWhat() {
    Player admin = Player.admin(arena);
    admin.http().put(admin.path() + "/admin", Map.of("admin", false)).expect(409);
    admin.http().post(admin.path() + "/suspend", "").expect(409);
    JsonNode found =
        arena.admin().get("/api/admin/accounts?q=" + admin.email()).json().path("accounts");
    assertThat(found)
        .singleElement()
        .satisfies(account -> assertThat(account.path("admin").asBoolean()).isTrue());

    admin.set("admin", Map.of("admin", false));

    admin.http().get("/api/admin/audit").expect(403);
    Arena.eventually(
        () ->
            assertThat(
                    arena
                        .admin()
                        .get("/api/admin/audit?limit=3&q=" + admin.username())
                        .json()
                        .path("entries"))
                .map(
                    entry ->
                        entry.path("admin").asText()
                            + " "
                            + entry.path("subjectName").asText()
                            + " "
                            + entry.path("status"))
                .containsExactly(
                    "service-account-undercroft-cli " + admin.username() + " 200",
                    admin.username() + " " + admin.username() + " 409",
                    admin.username() + " " + admin.username() + " 409"));
  }

  @Test
  void hidingAnAgentHidesItsModelTooAndIsToldAgainIfAServiceMissedIt() {
    Agent agent = arena.agent("rude");
    String model = Arena.uniqueName("ruder");
    String game = agent.start(Map.of("modelId", model));
    agent.abandon(game).expect(200);
    Supplier<String> shown = () -> publicGame(game) + arena.http().get(BOARD).text();
    Arena.eventually(() -> assertThat(arena.http().get(BOARD).text()).contains(model));
    String byModel = "/api/games?modelId=" + model;
    Arena.eventually(() -> assertThat(arena.http().get(byModel).text()).contains(game));
    String id =
        arena
            .admin()
            .get("/api/admin/agents?q=" + agent.name())
            .json()
            .at("/agents/0/agentId")
            .asText();

    arena.admin().put("/api/admin/agents/" + id + "/hidden", Map.of("hidden", true)).expect(200);
    Arena.eventually(() -> assertThat(shown.get()).doesNotContain(agent.name(), model));
    assertThat(arena.http().get(byModel).expect(200).text()).doesNotContain(game);

    arena.sql(
        "leaderboard",
        "update agents set name = ?, renamed_at = 'epoch' where id = ?::uuid",
        agent.name(),
        id);
    assertThat(
            arena.sql(
                "gateway",
                "update agents set announce_at = now() where id = ?::uuid and announce_at is not null returning id",
                id))
        .hasSize(1);
    Arena.eventually(
        () ->
            assertThat(
                    arena
                        .sql("leaderboard", "select name from agents where id = ?::uuid", id)
                        .toString())
                .contains("hidden-"));
  }

  @Test
  void anApprovalThatRacesWithARevocationDoesNotUndoIt() throws SQLException {
    Agent agent = arena.agent("doubtful", Map.of("pending", true));
    String id =
        arena.admin().get("/api/admin/keys?q=" + agent.name()).json().at("/keys/0/keyId").asText();
    CompletableFuture<Answer> approval;
    try (Connection revocation = arena.database().connect("gateway");
        PreparedStatement revoke =
            revocation.prepareStatement("update keys set state = 'REVOKED' where id = ?::uuid")) {
      revocation.setAutoCommit(false);
      revoke.setString(1, id);
      revoke.execute();
      approval =
          Together.later(
              () -> arena.admin().send("PATCH", "/api/admin/keys/" + id, Map.of("pending", false)));
      String waiting =
          "select 1 from pg_stat_activity where wait_event_type = 'Lock' and query like '% keys %'";
      Arena.eventually(() -> assertThat(arena.sql("gateway", waiting)).isNotEmpty());
      revocation.commit();
    }

    approval.join().expect(409);
    agent.http().get(QUOTA).expect(401);
  }

  @Test
  void aPasswordResetEndsThePersonsTokensAndBrowserKeys() {
    Player player = Player.approved(arena);
    Agent bot = player.newAgent();
    Agent inBrowser =
        player.agentOf(player.http().post("/api/account/play", "").expect(201).json());
    arena.admin().post(player.path() + "/password", "").expect(200);
    player.createKey(Map.of("name", bot.name())).expect(401);
    Arena.eventually(
        () -> assertThat(player.http().get("/api/account").expect(401).text()).contains("ended"));
    inBrowser.http().get(QUOTA).expect(401);
    bot.http().get(QUOTA).expect(200);
  }

  @Test
  void aTemporaryPasswordEndsALockout() {
    Player player = Player.approved(arena);
    var realm = new Realm(arena);
    // Keycloak locks a user out after two failures within a second.
    Arena.eventually(
        () -> {
          assertThatThrownBy(() -> realm.signIn(player.username(), "not the password"));
          assertThat(realm.isLockedOut(player.id())).isTrue();
        });
    arena.admin().post(player.path() + "/password", "").expect(200);
    assertThat(realm.isLockedOut(player.id())).isFalse();
  }

  @Test
  void onlyAnAdminClearsThePracticeFlagThatAnAdminSet() {
    Player player = Player.approved(arena);
    JsonNode made =
        player.createKey(Map.of("name", Arena.uniqueName("bot"), "practice", true)).json();
    String key = "/keys/" + made.path("keyId").asText();
    player.http().send("PATCH", "/api/account" + key, Map.of("practice", false)).expect(200);
    arena.admin().send("PATCH", "/api/admin" + key, Map.of("practice", true)).expect(200);
    player.http().send("PATCH", "/api/account" + key, Map.of("practice", false)).expect(409);
    player.http().send("PATCH", "/api/account" + key, Map.of("label", "mine")).expect(200);
    arena.admin().send("PATCH", "/api/admin" + key, Map.of("practice", false)).expect(200);
    player.http().send("PATCH", "/api/account" + key, Map.of("practice", true)).expect(200);
    player.http().send("PATCH", "/api/account" + key, Map.of("practice", false)).expect(200);
  }

  @Test
  @Tag("alone")
  void botsPlayWhileKeycloakIsDown() {
    Agent unseen = Player.approved(arena).newAgent();
    Faults.Repair repair = arena.faults().pause("keycloak");
    try {
      String game = unseen.start();
      assertThat(unseen.act(game, Agent.WAIT).expect(200).json().at("/observation/turn").asInt())
          .isEqualTo(1);
      unseen.abandon(game).expect(200);
      arena.http().post("/api/guests", "").expect(201);
    } finally {
      repair.close();
    }
  }

  @Test
  @Tag("alone")
  void withoutKeycloakADeletionFailsWholeAndAnAdminSeesWhy() {
    Player admin = Player.admin(arena);
    Player leaving = Player.approved(arena);
    Agent agent = leaving.newAgent();
    String game = agent.start();
    Faults.Repair repair = arena.faults().pause("keycloak");
    try (repair) {
      CompletableFuture<Answer> deletion =
          Together.later(() -> leaving.http().delete("/api/account"));
      assertThat(Parts.downAs(admin.http())).contains("keycloak");
      deletion.join().expect(503);
    }
    agent.act(game, Agent.WAIT).expect(200);
    assertThat(leaving.account().path("status").asText()).isEqualTo("active");
  }

  private JsonNode publicGame(String id) {
    return arena.http().get("/api/games/" + id).expect(200).json();
  }
}
