package dev.undercroft.sessions.organising;

import static dev.undercroft.sessions.contests.TestContest.MANAGED;
import static dev.undercroft.sessions.contests.TestContest.as;
import static dev.undercroft.sessions.contests.TestContest.fields;
import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.service.identity.Organiser;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.sessions.contests.TestContest;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class OrganisingTest {
  private final String inADay = Instant.now().plus(Duration.ofDays(1)).toString();

  private final Organiser organiser = TestContest.newOrganiser();

  @Test
  void aContestToComeShowsNoHashAndCanBeOpenedEarly() {
    TestContest contest =
        TestContest.createdBy(organiser, "opensAt", inADay, "title", " Friday\n cup ");
    JsonNode shown = contest.show();
    assertThat(shown.path("title").asText()).isEqualTo("Friday cup");
    assertThat(shown.path("status").asText()).isEqualTo("scheduled");
    assertThat(shown.path("seedHashes")).isEmpty();
    assertThat(contest.get("/results").text()).doesNotContain("seed");
    contest.close().expect(409);

    contest.change(Map.of("opensAt", "2000-01-01T01:00:00+01:00")).expect(200);

    assertThat(contest.show().path("seedHashes")).hasSize(2);
    contest.change(Map.of("opensAt", inADay)).expect(409);
  }

  @Test
  void aChangeToWhatCannotChangeIsRefusedByName() {
    TestContest contest = TestContest.createdBy(organiser);

    assertThat(contest.change(Map.of("title", "Longer", "games", 5)).expect(400).text())
        .contains("games: is not one of the fields");
    assertThat(contest.show().path("title").asText()).isEqualTo("Cup");
  }

  @Test
  void onceClosedOnlyItsTitleChanges() {
    TestContest contest = TestContest.createdBy(organiser);
    JsonNode closed = contest.close().expect(200).json();

    assertThat(closed.path("status").asText()).isEqualTo("closed");
    assertThat(contest.close().json()).isEqualTo(closed);
    contest.change(Map.of("closesAt", inADay)).expect(409);
    contest
        .change(
            Map.of(
                "title",
                "Old cup",
                "opensAt",
                closed.path("opensAt"),
                "closesAt",
                closed.path("closesAt")))
        .expect(200);
    assertThat(contest.show().path("title").asText()).isEqualTo("Old cup");
  }

  @Test
  void anOrganiserManagesOnlyTheirOwnAndAnAdminAll() {
    TestContest contest = TestContest.createdBy(organiser);
    var asAnother = new TestContest(contest.id(), TestContest.newOrganiser());
    Http another = as(asAnother.organiser());

    another.get(contest.managed()).expect(403);
    another.delete(contest.managed()).expect(403);
    asAnother.change(Map.of("title", "Mine")).expect(403);
    asAnother.close().expect(403);
    assertThat(listed(another, MANAGED)).isEmpty();
    assertThat(listed(as(organiser), MANAGED)).containsExactly(contest.id().toString());
    assertThat(listed(as(TestContest.newAdmin()), MANAGED)).contains(contest.id().toString());
    new TestContest(contest.id(), TestContest.newAdmin()).close().expect(200);
  }

  @Test
  void listsGiveOpenContestsThenThoseToComeThenClosedOnes() {
    TestContest closed = TestContest.createdBy(organiser);
    closed.close().expect(200);
    String open = TestContest.createdBy(organiser).id().toString();
    String toCome = TestContest.createdBy(organiser, "opensAt", inADay).id().toString();
    String inAWeek = Instant.now().plus(Duration.ofDays(7)).toString();
    String later = TestContest.createdBy(organiser, "opensAt", inAWeek).id().toString();

    assertThat(listed(as(organiser), MANAGED))
        .containsExactly(open, toCome, later, closed.id().toString());
    assertThat(listed(as(organiser), MANAGED + "?limit=1&offset=1")).containsExactly(toCome);
    assertThat(listed(ServiceUnderTest.http(), "/api/contests?status=scheduled&limit=100"))
        .contains(toCome)
        .doesNotContain(open);
  }

  @Test
  void aRetryMakesOneContest() {
    Http retrying = as(organiser).header(GatewayHeaders.IDEMPOTENCY_KEY, "once");

    List<Answer> answers = TestAgent.atOnce(3, n -> retrying.post(MANAGED, fields()).expect(201));

    assertThat(answers).map(Answer::text).containsOnly(answers.get(0).text());
    retrying.post(MANAGED, fields("games", 3)).expect(400);
    assertThat(listed(as(organiser), MANAGED)).hasSize(1);
  }

  @Test
  void aContestCanBeDeletedUntilSomeoneHasPlayed() {
    TestContest unplayed = TestContest.createdBy(organiser);
    TestContest played = TestContest.createdBy(organiser);
    played.deal(TestContest.entrant("ann"));
    unplayed.show();

    as(organiser).delete(unplayed.managed()).expect(204);
    as(organiser).delete(played.managed()).expect(409);

    unplayed.get("").expect(404);
    assertThat(played.standings()).hasSize(1);
  }

  @Test
  void eachFaultyFieldIsNamedAndNothingIsStored() {
    var keys = List.of(Map.of("family", "keys", "level", 1));
    List.of(
            Map.entry("title", fields("title", " \n")),
            Map.entry("title", fields("title", "x".repeat(81))),
            Map.entry("freezeMinute", fields("freezeMinute", 10)),
            Map.entry("games", fields("games", 101)),
            Map.entry("games", fields("games", null)),
            Map.entry("ruleset", fields("ruleset", "chess")),
            Map.entry("track", fields("track", "easy")),
            Map.entry("entry", fields("entry", "secret")),
            Map.entry("opensAt", fields("opensAt", "2030-01-01T16:00")),
            Map.entry("opensAt", fields("opensAt", "9999-01-01T16:00:00Z")),
            Map.entry("closesAt", fields("closesAt", inADay)),
            Map.entry("closesAt", fields("minutes", null)),
            Map.entry("closesAt", fields("minutes", null, "closesAt", "2000-01-01T00:00:00Z")),
            Map.entry(
                "closesAt", fields("minutes", null, "closesAt", "+999999999-01-01T00:00:00Z")),
            Map.entry("trials", fields("trials", keys)),
            Map.entry("trials", fields("ruleset", "trials")),
            Map.entry("trials", fields("ruleset", null, "trials", List.of("keys"))),
            Map.entry(
                "trials",
                fields("ruleset", null, "trials", List.of(Map.of("family", "keys", "level", 999)))),
            Map.entry(
                "trials",
                fields(
                    "ruleset",
                    null,
                    "games",
                    1,
                    "trials",
                    List.of(Map.of("family", "keys", "level", 1, "seed", "mine")))),
            Map.entry("games", fields("ruleset", null, "trials", keys)),
            Map.entry(
                "track", fields("ruleset", null, "trials", keys, "games", 1, "track", "guided")))
        .forEach(
            faulty ->
                assertThat(
                        as(organiser)
                            .post(MANAGED, faulty.getValue())
                            .expect(400)
                            .json()
                            .path("error")
                            .asText())
                    .startsWith(faulty.getKey() + ": "));

    assertThat(listed(as(organiser), MANAGED)).isEmpty();
  }

  @Test
  void onlyAnAdminsOpenContestRepeatsAndNeverOverItself() {
    Http admin = as(TestContest.newAdmin());

    as(organiser).post(MANAGED, fields("repeatDays", 7)).expect(403);
    TestContest.createdBy(organiser).change(Map.of("repeatDays", 7)).expect(403);
    admin.post(MANAGED, fields("repeatDays", 7, "entry", "roster")).expect(400);
    admin.post(MANAGED, fields("repeatDays", 1, "minutes", 1441)).expect(400);
  }

  @Test
  void anOrganiserHasAtMostTwentyThatHaveNotClosed() {
    TestContest first = TestContest.createdBy(organiser, "opensAt", inADay);
    query(
        """
        insert into contest
        select (jsonb_populate_record(contest, jsonb_build_object('id', md5(id::text || n)::uuid))).*
        from contest, generate_series(2, 19) n where id = ?
        """,
        first.id());
    TestContest twentieth = TestContest.createdBy(organiser);

    as(organiser).post(MANAGED, fields()).expect(409);

    twentieth.close().expect(200);
    TestContest.createdBy(organiser);
  }

  @Test
  void aLaterCloseKeepsAFreezeThatHasBegun() {
    TestContest contest = TestContest.createdBy(organiser, "minutes", 10, "freezeMinutes", 10);
    JsonNode before = contest.show();
    String later = Instant.parse(before.path("closesAt").asText()).plusSeconds(870).toString();

    JsonNode after =
        contest.change(Map.of("closesAt", later, "freezeMinutes", 10)).expect(200).json();

    assertThat(after.path("freezeMinutes").intValue()).isEqualTo(25);
    assertThat(after.path("freezesAt")).isEqualTo(before.path("freezesAt"));
    contest.change(Map.of("closesAt", "+999999999-01-01T00:00:00Z")).expect(400);
    contest.change(Map.of("closesAt", "2000-01-01T00:00:00Z")).expect(400);
    assertThat(contest.show().path("frozen").booleanValue()).isTrue();
    contest.change(Map.of("freezeMinutes", 0)).expect(200);
    assertThat(contest.show().path("frozen").booleanValue()).isFalse();
  }

  @Test
  void onlyItsOwnOrganiserWatchesAGameAndNotInAFreeze() {
    TestContest contest = TestContest.createdBy(organiser);
    TestAgent ann = TestContest.entrant("ann");
    UUID game = contest.deal(ann);
    String frame = contest.managed() + "/games/" + game + "/frame";

    JsonNode players =
        ((ObjectNode) ann.get(game, "scene?format=frame").json()).without("expiresAt");
    assertThat(as(organiser).get(frame).expect(200).json()).isEqualTo(players);
    as(TestContest.newOrganiser()).get(frame).expect(403);
    as(TestContest.newAdmin()).get(frame).expect(403);
    for (UUID elsewhere : List.of(ann.start(), TestContest.create().deal(ann))) {
      as(organiser).get(contest.managed() + "/games/" + elsewhere + "/frame").expect(404);
    }

    contest.change(Map.of("freezeMinutes", 60)).expect(200);
    as(organiser).get(frame).expect(409);
  }

  private static List<String> listed(Http caller, String path) {
    return caller.get(path).expect(200).json().findValuesAsText("contestId");
  }
}
