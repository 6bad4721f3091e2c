package dev.undercroft.gateway.contests;

import dev.undercroft.gateway.proxy.Answer;
import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.gateway.proxy.Upstreams;
import dev.undercroft.gateway.signin.Person;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.identity.GatewayHeaders;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.json.Json;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Asks sessions about a contest, as an organiser. A refusal fails with sessions' own words. */
@Singleton
public class ContestCalls {
  public static final String ORGANISED = "/api/organiser/contests";

  /** What a roster needs to know of its contest. */
  record Contest(UUID contestId, String status, String entry, String ruleset, String track) {
    void requireRoomForTeams() {
      if (!entry.equals("roster")) {
        throw ApiError.of(409, "This contest is open to any approved key, so it has no roster.");
      }
      if (!List.of("scheduled", "open").contains(status)) {
        throw ApiError.of(409, "This contest has closed.");
      }
    }

    boolean isOfTrials() {
      return ruleset.startsWith("trials@");
    }
  }

  private record Entrant(UUID entrantId, UUID agentId, String agent) {}

  private final Upstreams upstreams;

  ContestCalls(Upstreams upstreams) {
    this.upstreams = upstreams;
  }

  /** Fails unless the person may manage the contest. */
  Uni<Contest> managed(Person organiser, String id) {
    return ask(organiser, Call.get(Service.SESSIONS, ORGANISED + "/" + Ids.parse(id, "contest")))
        .map(answer -> accepted(answer).as(Contest.class));
  }

  /** Puts the teams in the standings. */
  Uni<Void> enter(Person organiser, Contest contest, List<Team> teams) {
    List<Entrant> entrants =
        teams.stream().map(team -> new Entrant(team.teamId(), team.teamId(), team.name())).toList();
    var call =
        new Call(
            Service.SESSIONS,
            HttpMethod.POST,
            entrantsOf(contest),
            Json.encodeToBuffer(Map.of("entrants", entrants)));
    // With a key, the call is retried while sessions restarts.
    call.header("Content-Type", "application/json").idempotencyKey();
    return ask(organiser, call).invoke(ContestCalls::accepted).replaceWithVoid();
  }

  /** Takes the team out of the standings, unless it has played or they are final. */
  Uni<Void> withdraw(Person organiser, Contest contest, UUID teamId) {
    String path = entrantsOf(contest) + "/" + teamId;
    return ask(organiser, new Call(Service.SESSIONS, HttpMethod.DELETE, path, Buffer.buffer(0)))
        .invoke(
            answer -> {
              if (answer.status() != 409) {
                accepted(answer);
              }
            })
        .replaceWithVoid();
  }

  private Uni<Answer> ask(Person organiser, Call call) {
    return upstreams.ask(call.header(GatewayHeaders.ORGANISER, organiser.organiserHeader()));
  }

  private static String entrantsOf(Contest contest) {
    return "/internal/contests/" + contest.contestId() + "/entrants";
  }

  private static Answer accepted(Answer answer) {
    if (answer.status() >= 300) {
      throw answer.status() >= 500
          ? ApiError.unavailable("The contest cannot be reached just now. Try again shortly.")
          : ApiError.of(answer.status(), answer.error());
    }
    return answer;
  }
}
