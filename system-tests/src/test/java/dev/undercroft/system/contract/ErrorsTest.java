package dev.undercroft.system.contract;

import static dev.undercroft.system.Agent.GAMES;
import static dev.undercroft.system.Agent.WAIT;
import static dev.undercroft.system.contract.Shapes.error;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each row of the contract's table of errors. None costs a turn. */
@Tag("arena")
class ErrorsTest {
  private final Arena arena = Arena.shared();
  private final Agent agent = arena.agent("errors");

  @Test
  void aBodyThatIsNoActionIs400WithTheFieldAtFault() {
    String id = agent.start();
    Map<String, String> fieldByBody =
        Map.ofEntries(
            Map.entry("{\"action\":", "body"),
            Map.entry("{\"action\":\"wait\"} and more", "body"),
            Map.entry("[]", "body"),
            Map.entry("[".repeat(100_000), "body"),
            Map.entry("", "action"),
            Map.entry("{\"action\":7}", "action"),
            Map.entry("{\"action\":\"fly\"}", "action"),
            Map.entry("{\"action\":\"move\"}", "direction"),
            Map.entry("{\"action\":\"move\",\"direction\":\"up\"}", "direction"),
            Map.entry("{\"action\":\"attack\",\"direction\":{}}", "direction"),
            Map.entry(
                "{\"action\":\"ranged_attack\",\"direction\":\"east\",\"distance\":0}", "distance"),
            Map.entry("{\"action\":\"use\",\"itemType\":3}", "itemType"),
            Map.entry("{\"action\":\"wait\",\"reasoning\":[]}", "reasoning"),
            Map.entry("{\"action\":\"wait\",\"expectedTurn\":\"soon\"}", "expectedTurn"));
    fieldByBody.forEach((body, field) -> namesField(agent.act(id, body), field));
    namesField(agent.act(id, new byte[] {'{', (byte) 0xff, (byte) 0xfe, '}'}), "body");
    assertThat(agent.turn(id)).isZero();
  }

  @Test
  void aBodyOverAMegabyteIsRefused() {
    String id = agent.start();
    Answer answer = agent.act(id, Map.of("action", "wait", "reasoning", "x".repeat(1_100_000)));
    assertThat(answer.status()).isIn(400, 413);
    assertThat(error(answer, answer.status()).path("error").textValue()).contains("1 MB");
    assertThat(agent.turn(id)).isZero();
  }

  @Test
  void aBadCreateOrListIs400AndUsesNoQuota() {
    namesField(agent.create("{\"modelId\":5}"), "modelId");
    namesField(agent.create("{\"ruleset\":\"chess\"}"), "ruleset");
    namesField(agent.create("{\"seed\":1.5}"), "seed");
    namesField(agent.create("{\"ranked\":\"no\"}"), "ranked");
    namesField(agent.http().get(GAMES + "?limit=many"), "limit");
    namesField(agent.http().get(GAMES + "?offset=-1"), "offset");
    namesField(agent.http().get(GAMES + "?status=won"), "status");
    assertThat(agent.http().get("/api/agent/quota").json().path("gamesToday").intValue()).isZero();
  }

  @Test
  void aMissingUnknownOrRevokedKeyIs401AndAPendingOne403() {
    error(arena.http().get(GAMES), 401);
    error(arena.http().bearer("cra_" + "0".repeat(64)).post(GAMES, "{}"), 401);
    error(arena.agent("pending", Map.of("pending", true)).create("{}"), 403);

    JsonNode key =
        arena.admin().post("/api/admin/keys", Map.of("name", Arena.uniqueName("revoked"))).json();
    Http holder = arena.http().bearer(key.path("key").textValue());
    holder.get(GAMES).expect(200);
    arena.undercroft("keys", "revoke", key.path("keyId").textValue()).succeeded();
    Arena.eventually(() -> error(holder.get(GAMES), 401));
  }

  @Test
  void anIdOfAnyShapeAndAnotherAgentsGameAre404() {
    Agent owner = arena.agent("owner");
    String theirs = owner.start();
    for (String id :
        List.of(
            theirs,
            UUID.randomUUID().toString(),
            "1",
            "null",
            "1-1-1-1-1",
            "%00",
            "%E2%98%83",
            "a%20b",
            "x".repeat(5000))) {
      error(agent.http().get(GAMES + "/" + id), 404);
      error(agent.act(id, WAIT), 404);
      error(agent.abandon(id), 404);
    }
    assertThat(owner.turn(theirs)).isZero();
  }

  @Test
  void anEndedGameIs409WithItsOutcome() {
    String id = agent.start();
    agent.abandon(id).expect(200);
    JsonNode outcome = agent.state(id).path("outcome");
    assertThat(error(agent.act(id, WAIT), 409).path("outcome")).isEqualTo(outcome);
    assertThat(error(agent.abandon(id), 409).path("outcome")).isEqualTo(outcome);
  }

  @Test
  void anotherTurnThanTheExpectedIs422() {
    String id = agent.start();
    JsonNode refusal = error(agent.act(id, Map.of("action", "wait", "expectedTurn", 3)), 422);
    assertThat(refusal.path("code").textValue()).isEqualTo("NOT_YOUR_TURN");
    agent.act(id, Map.of("action", "wait", "expectedTurn", 0)).expect(200);
  }

  @Test
  void anActionThatTheRulesetLacksIs422() {
    String id = agent.start(Map.of("ruleset", "brief"));
    JsonNode refusal =
        error(
            agent.act(id, Map.of("action", "ranged_attack", "direction", "east", "distance", 2)),
            422);
    assertThat(refusal.path("code").textValue()).isEqualTo("INVALID_ACTION");
    assertThat(agent.turn(id)).isZero();
  }

  @Test
  void aSpentQuotaIs429WithItsRealReset() {
    Agent limited = arena.agent("limited", Map.of("gamesPerDay", 2, "concurrent", 1));
    String open = limited.start();
    Answer atOnce = limited.create("{}");
    assertThat(error(atOnce, 429).path("error").textValue()).contains(open, "abandon");
    assertThat(atOnce.header("Retry-After")).matches("\\d+");

    limited.abandon(open).expect(200);
    limited.abandon(limited.start()).expect(200);
    Answer daily = limited.create("{}");
    error(daily, 429);
    long toMidnight = 86_400 - Instant.now().getEpochSecond() % 86_400;
    assertThat(Long.parseLong(daily.header("Retry-After")))
        .isBetween(toMidnight - 5, toMidnight + 60);
  }

  private static void namesField(Answer answer, String field) {
    assertThat(error(answer, 400).at("/details/" + field + "/0").textValue())
        .as(answer.toString())
        .isNotBlank();
  }
}
