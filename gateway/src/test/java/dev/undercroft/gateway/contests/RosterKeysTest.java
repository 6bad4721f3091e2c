package dev.undercroft.gateway.contests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import dev.undercroft.cli.system.Http;
import dev.undercroft.gateway.ServicesDown;
import dev.undercroft.gateway.accounts.AgentNames;
import dev.undercroft.gateway.contests.ContestCalls.Contest;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A roster's keys, with a stand-in for sessions. The system tests call the organiser's routes. */
@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
@QuarkusTestResource(ServicesDown.class)
class RosterKeysTest {
  private static final String GAMES = "/api/agent/games";
  private static final String QUOTA = "/api/agent/quota";

  private final Contest contest = newContest();
  private final List<Headers> creates = new CopyOnWriteArrayList<>();
  private volatile boolean open;

  @Inject TeamStore store;

  @BeforeEach
  void bringSessionsUp() {
    ServicesDown.answerWith(this::answer);
  }

  @AfterEach
  void takeSessionsDown() {
    ServicesDown.goDownAgain();
  }

  @Test
  void aTeamSentAgainKeepsItsKeyUnlessThatIsToBeReplaced() {
    Team first = added(contest, "Owls");
    Team again = team(contest, "OWLS");
    assertThat(store(contest, again, false)).isEmpty();
    as(first).get(QUOTA).expect(200);
    as(again).get(QUOTA).expect(401);

    assertThat(store(contest, again, true)).containsExactly(first.teamId());
    as(first).get(QUOTA).expect(401);
    as(again).get(QUOTA).expect(200);
    assertThat(store.teamsOf(contest).await().indefinitely())
        .map(Team::name)
        .containsExactly("Owls");
  }

  @Test
  void aTeamStandsAloneUnderANameThatNoAgentCanHave() {
    Team team = added(contest, "Owls");
    as(team).post(GAMES, "").expect(201);
    as(added(newContest(), "Owls")).post(GAMES, "").expect(201);

    Caller caller = Caller.fromHeader(creates.get(0).getFirst(GatewayHeaders.CALLER));
    assertThat(caller)
        .extracting(
            Caller::contest, Caller::roster, Caller::entrantId, Caller::practice, Caller::ruleset)
        .containsExactly(contest.contestId(), true, team.teamId(), true, "depths@1");
    assertThat(caller.agent()).startsWith("Owls (team ");
    assertThatThrownBy(() -> AgentNames.checked(caller.agent())).hasMessageContaining("shape");
    assertThat(creates.get(0).getFirst(GatewayHeaders.PAYER)).isEqualTo("key:" + team.teamId());
  }

  @Test
  void practiceSpendsTheDailyQuotaAndTheContestDoesNot() {
    Http team = as(added(contest, "Owls"));
    Http retrying = team.header("Idempotency-Key", "early");
    assertThat(retrying.post(GAMES, "").expect(201).text()).contains("practice");

    open = true;
    assertThat(retrying.post(GAMES, "").expect(201).text()).contains("practice");
    for (int i = 0; i < 5; i++) {
      assertThat(team.post(GAMES, "").expect(201).text()).contains("contest");
    }
    assertThat(team.get(QUOTA).json().path("gamesToday").asInt()).isEqualTo(1);
  }

  @Test
  void aDeletedContestsKeysEnd() {
    Team team = added(contest, "Owls");
    Team other = added(newContest(), "Owls");
    as(team).get(QUOTA).expect(200);
    store.releaseKeysOf(contest.contestId()).await().indefinitely();
    as(team).get(QUOTA).expect(401);
    as(other).get(QUOTA).expect(200);
  }

  @Test
  void oneTeamsWrongKeyLocksNoOtherTeamOut() {
    Team team = added(contest, "Owls");
    Http school = Http.at(ServiceUnderTest.http().base()).header("X-Forwarded-For", "192.0.2.77");
    Http mistyped = school.bearer("cra_mistyped");
    assertThat(
            Stream.generate(() -> mistyped.get(QUOTA).status())
                .limit(5000)
                .anyMatch(status -> status == 429))
        .isTrue();
    school.bearer(team.key()).get(QUOTA).expect(200);
  }

  @Test
  void viewersHaveALimitApartFromTheirAddresss() {
    Http school = Http.at(ServiceUnderTest.http().base());
    assertThat(school.get("/api/contests/" + contest.contestId()).header("RateLimit-Limit"))
        .isEqualTo("2000");
    assertThat(school.get("/api/contests").header("RateLimit-Limit")).isEqualTo("500");
  }

  private static Contest newContest() {
    return new Contest(UUID.randomUUID(), "open", "roster", "depths@1", "plain");
  }

  private static Team team(Contest contest, String name) {
    return Team.named(contest.contestId(), new RosterFile.Entry(1, name)).withNewKey();
  }

  private Team added(Contest to, String name) {
    Team team = team(to, name);
    assertThat(store(to, team, false)).containsExactly(team.teamId());
    return team;
  }

  private Set<UUID> store(Contest to, Team team, boolean replaceKeys) {
    return store.store(to, List.of(team), replaceKeys).await().indefinitely();
  }

  private static Http as(Team team) {
    return Http.at(ServiceUnderTest.http().base()).bearer(team.key());
  }

  private void answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    boolean slot = exchange.getRequestHeaders().containsKey(GatewayHeaders.NEW_GAME);
    int status = path.startsWith("/realms/") || path.startsWith("/auth/") ? 503 : 200;
    if (path.equals(GAMES)) {
      creates.add(exchange.getRequestHeaders());
      status = slot || open ? 201 : 428;
    }
    byte[] body =
        "{\"open\":[],\"kind\":\"%s\"}".formatted(slot ? "practice" : "contest").getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "application/json");
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }
}
