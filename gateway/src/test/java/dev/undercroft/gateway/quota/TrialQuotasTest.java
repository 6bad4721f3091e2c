package dev.undercroft.gateway.quota;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import dev.undercroft.cli.system.Http;
import dev.undercroft.gateway.ServicesDown;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A stand-in for sessions answers every request alike, and says that no game is open. */
@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
@QuarkusTestResource(ServicesDown.class)
class TrialQuotasTest {
  private static final String GAMES = "/api/agent/games";
  private static final String EXAMS = "/api/agent/exams";
  private static final Map<String, String> TRIAL = Map.of("trial", "levers");
  private static final AtomicInteger addresses = new AtomicInteger();

  @Inject DailyQuotas daily;

  private volatile int status = 201;
  private Http key;

  @BeforeEach
  void getAKey() {
    ServicesDown.answerWith(this::answer);
    Http visitor =
        Http.at(ServiceUnderTest.http().base())
            .header("X-Forwarded-For", "198.51.100." + addresses.incrementAndGet());
    key = visitor.bearer(visitor.post("/api/guests", "").expect(201).json().path("key").asText());
  }

  @AfterEach
  void goDown() {
    ServicesDown.goDownAgain();
  }

  @Test
  void eachKindCountsAgainstItsOwnQuotaAndAnExamsTrialsAgainstNone() {
    key.post(GAMES, TRIAL).expect(201);
    key.post(GAMES, TRIAL).expect(201);
    key.post(EXAMS, "").expect(201);
    key.post(EXAMS + "/" + UUID.randomUUID() + "/next", "").expect(201);
    assertThat(today()).containsExactly(0, 2, 1);

    key.post(GAMES, "{\"trial\":null}").expect(201);
    key.post(GAMES + "/" + UUID.randomUUID() + "/fork", TRIAL).expect(201);
    assertThat(today()).containsExactly(2, 2, 1);
  }

  @Test
  void undosOutlastTheDaysGamesAndHaveAQuotaOfTheirOwn() {
    String replacement = GAMES + "/" + UUID.randomUUID() + "/replace";
    key.post(replacement, "").expect(201);
    assertThat(today()).containsExactly(0, 0, 0);
    spend("GAME", 30);
    key.post(GAMES, "").expect(429);
    key.post(replacement, "").expect(201);

    spend("REPLACEMENT", 4998);
    JsonNode refusal = key.post(replacement, "").expect(429).json();

    assertThat(refusal.path("replacementQuota").asText()).isEqualTo("replacementsPerDay");
    assertThat(refusal.path("error").asText()).contains("5000 replacements a day");
  }

  /** For the key that took the latest slot. */
  private static void spend(String kind, int slots) {
    ServiceUnderTest.query(
        """
        insert into slots (game_id, account_id, agent_id, key_id, kind, state)
        select gen_random_uuid(), account_id, agent_id, key_id, ?, 'ENDED'
        from (select * from slots order by taken_at desc limit 1) latest, generate_series(1, ?)
        returning 1""",
        kind,
        slots);
  }

  @Test
  void theExamPastTheQuotaIsRefusedByNameAndGamesGoOn() {
    for (int i = 0; i < 10; i++) {
      key.post(EXAMS, "").expect(201);
    }

    JsonNode refusal = key.post(EXAMS, "").expect(429).json();

    assertThat(refusal.path("trialQuota").asText()).isEqualTo("examsPerDay");
    assertThat(refusal.path("error").asText()).contains("10 exams a day");
    key.post(GAMES, "").expect(201);
  }

  @Test
  void aRetryIsChargedOnceAndARefusalNotAtAll() {
    Http retrying = key.header("Idempotency-Key", "once");
    retrying.post(EXAMS, "").expect(201);
    retrying.post(EXAMS, "").expect(201);
    assertThat(retrying.post(GAMES, "").expect(400).text()).contains("different request");
    status = 403;
    key.post(EXAMS, "").expect(403);

    assertThat(today()).containsExactly(0, 0, 1);
  }

  @Test
  void moreGamesADayBringMoreExamsAndFewerTakeNoneAway() {
    assertThat(daily.of(SlotKind.EXAM, new Quota(300, 3))).isEqualTo(30);
    assertThat(daily.of(SlotKind.EXAM, new Quota(1, 3))).isEqualTo(10);
    assertThat(daily.of(SlotKind.TRIAL, new Quota(Quota.MAX, 3))).isEqualTo(Quota.MAX);
  }

  private List<Integer> today() {
    JsonNode quota = key.get("/api/agent/quota").expect(200).json();
    return Stream.of("gamesToday", "trialsToday", "examsToday")
        .map(name -> quota.path(name).intValue())
        .toList();
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    byte[] body = "{\"open\":[]}".getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "application/json");
    // Keycloak stays down.
    exchange.sendResponseHeaders(
        path.startsWith("/api/") ? status : path.startsWith("/internal/") ? 200 : 503, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }
}
