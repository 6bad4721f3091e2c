package dev.undercroft.system.contests;

import static dev.undercroft.cli.stack.RunningStack.ORGANISERS_CONTESTS;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.harness.Contest;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import dev.undercroft.system.Together;
import dev.undercroft.system.access.Player;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Contests through the gateway: who organises, who enters, and with which key. */
@Tag("arena")
class ContestsTest {
  private final Arena arena = Arena.shared();

  @Test
  void racingCreatesOnTwoGatewaysGetEachDungeonOnceAndSpendNoDailyQuota() {
    Contest contest = Contest.create(arena::admin, Map.of("games", 3));
    Agent entrant = arena.agent("racing", Map.of("contest", contest.id(), "gamesPerDay", 0));
    List<String> gateways = arena.copiesOf("gateway").stream().map(arena::url).toList();

    List<Answer> answers =
        Together.run(8, i -> entrant.at(gateways.get(i % gateways.size())).create("{}"));

    assertThat(answers).map(Answer::status).containsOnly(201, 409);
    assertThat(answers.stream().filter(answer -> answer.status() == 201))
        .map(created -> created.json().path("gameId").asText())
        .containsExactlyInAnyOrderElementsOf(own(entrant, contest).findValuesAsText("gameId"));
    assertThat(own(entrant, contest).findValuesAsText("number")).containsExactly("1", "2", "3");
    entrant.create(Map.of("ranked", false)).expect(429);
  }

  @Test
  void aTeamPractisesThenCompetesAndKeepsItsGamesWithANewKey() {
    String later = Instant.now().plusSeconds(600).toString();
    Contest contest = Contest.create(arena::admin, Map.of("entry", "roster", "opensAt", later));
    Agent namesake = arena.agent("namesake");
    List<String> names = List.of(namesake.name(), "=1+1 <b>'; --");
    JsonNode entered = contest.enter(names).get(0);
    Agent team = teamWith(entered.path("key").asText());
    assertThat(contest.enter(names)).hasSize(2).noneMatch(again -> again.has("key"));

    team.start();
    assertThat(own(team, contest)).isEmpty();
    contest.change(Map.of("opensAt", Instant.now().minusSeconds(1).toString()));
    String game = team.start();
    team.create("{}").expect(409);
    namesake.create(contest.nextDungeon()).expect(403);

    String teamPath = contest.path() + "/roster/" + entered.path("teamId").asText();
    Agent rekeyed =
        teamWith(
            arena
                .admin()
                .post(teamPath + "/key", "")
                .expect(200)
                .json()
                .at("/teams/0/key")
                .asText());
    team.act(game, Agent.WAIT).expect(401);
    rekeyed.act(game, Agent.WAIT).expect(200);
    arena.admin().delete(teamPath).expect(200);
    rekeyed.act(game, Agent.WAIT).expect(401);

    contest.close();
    assertThat(
            arena
                .http()
                .get(contest.publicPath())
                .json()
                .path("standings")
                .findValuesAsText("agent"))
        .containsExactlyInAnyOrderElementsOf(names);
  }

  @Test
  void repeatingADeletionThatFailedHalfwayEndsTheRostersKeys() {
    Contest contest = Contest.create(arena::admin, Map.of("entry", "roster"));
    Agent team = teamWith(contest.enter(List.of("Owls")).get(0).path("key").asText());
    Player.organiser(arena).http().delete(contest.path()).expect(403);
    arena
        .database()
        .query("sessions", "delete from contest where id = ?::uuid returning id", contest.id());
    team.http().get("/api/agent/quota").expect(200);

    arena.admin().delete(contest.path()).expect(404);

    team.http().get("/api/agent/quota").expect(401);
  }

  @Test
  void anOrganiserManagesOnlyTheirOwnAndCannotEnterIt() {
    Player organiser = Player.organiser(arena);
    Http http = organiser.http();
    assertThat(organiser.account().path("organiser").asBoolean()).isTrue();
    Contest anothers = Contest.create(arena::admin, Map.of("entry", "roster"));
    http.get(anothers.path() + "/roster").expect(403);
    http.post(anothers.path() + "/roster", Map.of("text", "Owls")).expect(403);
    organiser.newAgent().create(Contest.create(() -> http, Map.of()).nextDungeon()).expect(403);

    Contest own = Contest.create(() -> http, Map.of("entry", "roster"));
    Agent team =
        teamWith(own.enter(List.of("Team,Pupil", "Owls,Alice")).get(0).path("key").asText());
    http.delete(own.path()).expect(204);
    team.create("{}").expect(401);

    organiser.set("organiser", Map.of("organiser", false));
    http.get(ORGANISERS_CONTESTS).expect(403);
    assertThat(arena.admin().get("/api/admin/audit?q=" + organiser.username()).expect(200).text())
        .contains(own.path() + "/roster")
        .doesNotContain("Alice");
  }

  @Test
  void theCommandsRunAContestFromASpreadsheet(@TempDir Path folder) throws IOException {
    Path roster =
        Files.writeString(folder.resolve("a.csv"), "No;Team\r\n1;Owls\r\n2;Foxes\r\n", UTF_16);
    String id =
        command("contests create --name Cup --ruleset sprint --games 2 --minutes 9 --roster")
            .strip();
    List<String> keys =
        arena.undercroft("contests", "roster", id, roster.toString()).succeeded().lines().toList();
    assertThat(keys).hasSize(3).startsWith("team,key");

    command("bot --contest " + id + " --key " + keys.get(1).replaceAll(".*,|\"", ""));
    command("contests close " + id);

    assertThat(command("contests show " + id))
        .contains("Cup (closed)")
        .containsPattern(" 2 +[\\d.]+ +Owls")
        .containsPattern(" 0 +0.0 +Foxes");
  }

  @Test
  void mcpSaysWhichDungeonAGameIsWhetherTheKeyOrTheCallNamesTheContest() {
    Contest contest = Contest.create(arena::admin, Map.of("games", 2, "track", "plain"));
    Agent tied = arena.agent("tied", Map.of("contest", contest.id()));

    assertThat(newGame(tied, Map.of()))
        .contains("dungeon 1 of 2", "classic@1", "track plain", "for the next");
    assertThat(newGame(tied, Map.of("seed", 1))).doesNotContain("contest");
    assertThat(newGame(tied, contest.nextDungeon()))
        .contains("dungeon 2 of 2")
        .doesNotContain("for the next");
    assertThat(newGame(tied, Map.of())).contains("dealt all 2");
  }

  private static String newGame(Agent agent, Map<String, ?> arguments) {
    Map<String, ?> params = Map.of("name", "new_game", "arguments", arguments);
    return agent
        .http()
        .post("/mcp", Map.of("jsonrpc", "2.0", "id", 1, "method", "tools/call", "params", params))
        .expect(200)
        .json()
        .at("/result/content/0/text")
        .asText();
  }

  private String command(String line) {
    return arena.undercroft(line.split(" ", -1)).succeeded();
  }

  private Agent teamWith(String key) {
    return new Agent("team", key, arena.http().bearer(key));
  }

  private static JsonNode own(Agent entrant, Contest contest) {
    return entrant
        .http()
        .get("/api/agent/contests/" + contest.id())
        .expect(200)
        .json()
        .path("games");
  }
}
