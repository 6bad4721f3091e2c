package dev.undercroft.sessions.contests;

import static dev.undercroft.testing.ServiceUnderTest.query;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.service.identity.Organiser;
import dev.undercroft.sessions.TestAgent;
import dev.undercroft.sessions.TestTrials;
import dev.undercroft.testing.ServiceUnderTest;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A contest, and requests about it as the gateway would send them. */
public record TestContest(UUID id, Organiser organiser) {
  public static final String MANAGED = "/api/organiser/contests";

  /** Two dungeons of the tiny ruleset, open for an hour from now, but for these fields. */
  public static Map<String, Object> fields(Object... namesAndValues) {
    Map<String, Object> fields =
        new HashMap<>(Map.of("title", "Cup", "ruleset", "tiny", "games", 2, "minutes", 60));
    for (int i = 0; i < namesAndValues.length; i += 2) {
      fields.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return fields;
  }

  public static TestContest create(Object... namesAndValues) {
    return createdBy(newOrganiser(), namesAndValues);
  }

  public static TestContest createdBy(Organiser organiser, Object... namesAndValues) {
    return new TestContest(
        UUID.fromString(
            as(organiser)
                .post(MANAGED, fields(namesAndValues))
                .expect(201)
                .json()
                .path("contestId")
                .asText()),
        organiser);
  }

  /** Trials of this family at levels 1, 2 and so on. A solved one scores 100. */
  public static TestContest ofTrials(String family, int count, Object... more) {
    var trials =
        IntStream.rangeClosed(1, count).mapToObj(level -> new ContestTrial(family, level)).toList();
    return create(
        Stream.concat(
                Stream.of("ruleset", "trials", "games", count, "trials", trials), Stream.of(more))
            .toArray());
  }

  public static Organiser newOrganiser() {
    return new Organiser(UUID.randomUUID(), false);
  }

  public static Organiser newAdmin() {
    return new Organiser(UUID.randomUUID(), true);
  }

  public static Http as(Organiser organiser) {
    return ServiceUnderTest.http().header(GatewayHeaders.ORGANISER, organiser.toHeader());
  }

  /** An agent of a new account. */
  public static TestAgent entrant(String name) {
    return key(UUID.randomUUID(), name, null, false, null);
  }

  public static TestAgent key(
      UUID account, String name, @Nullable UUID tiedTo, boolean roster, @Nullable UUID entrantId) {
    return TestAgent.of(
        new Caller(
            account,
            UUID.randomUUID(),
            name,
            false,
            false,
            "tiny",
            null,
            null,
            false,
            tiedTo,
            roster,
            entrantId));
  }

  public String managed() {
    return MANAGED + "/" + id;
  }

  public Answer change(Object fields) {
    return as(organiser).send("PATCH", managed(), fields);
  }

  public Answer close() {
    return as(organiser).post(managed() + "/close", "");
  }

  public Answer get(String route) {
    return ServiceUnderTest.http().get("/api/contests/" + id + route);
  }

  /**
   * The public's view. It is shared among viewers, so this waits for one that is not older than the
   * call.
   */
  public JsonNode show() {
    Instant asked = Instant.now();
    return await()
        .pollDelay(Duration.ofMillis(1))
        .until(
            () -> get("").expect(200).json(),
            shown -> Instant.parse(shown.path("asOf").asText()).isAfter(asked));
  }

  /** Such as "1 ann 50.0" for each entrant. */
  public List<String> standings() {
    return show()
        .path("standings")
        .valueStream()
        .map(
            line ->
                line.path("rank")
                    + " "
                    + line.path("agent").asText()
                    + " "
                    + line.path("meanScore"))
        .toList();
  }

  public Answer ask(TestAgent entrant) {
    return entrant.http().post("/api/agent/games", Map.of("contest", id, "modelId", "m-1"));
  }

  public UUID deal(TestAgent entrant) {
    return TestAgent.gameIdOf(ask(entrant));
  }

  /** Deals the next trial, and passes it with the seed from the database. */
  public UUID solveNext(TestAgent entrant) {
    UUID game = deal(entrant);
    var row =
        query(
                "select body, level_index, seed from game join document on hash = level where id = ?",
                game)
            .get(0);
    entrant
        .post(
            game,
            "input",
            TestTrials.solution(
                (String) row.get("body"),
                (Integer) row.get("level_index"),
                (String) row.get("seed")))
        .expect(200);
    return game;
  }

  /** As if the clock had reached the closing time. */
  public void runOutOfTime() {
    query("update contest set closes_at = now() where id = ?", id);
  }

  public void awaitClosed() {
    await().until(() -> get("").json().path("status").asText().equals("closed"));
  }
}
