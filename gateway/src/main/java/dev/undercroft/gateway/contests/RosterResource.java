package dev.undercroft.gateway.contests;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import dev.undercroft.gateway.contests.ContestCalls.Contest;
import dev.undercroft.gateway.signin.Person;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** A contest's teams and their keys. A secret is in one answer alone: the one that makes it. */
@Path(ContestCalls.ORGANISED + "/{id}/roster")
@Tag(name = "Contests")
public class RosterResource {
  private final Workers readers = new Workers("rosters", 1, 16);
  private final Vertx vertx;
  private final ContestCalls contests;
  private final TeamStore store;

  RosterResource(Vertx vertx, ContestCalls contests, TeamStore store) {
    this.vertx = vertx;
    this.contests = contests;
    this.store = store;
  }

  @GET
  @Operation(operationId = "getRoster", summary = "A contest's teams, by name")
  @APIResponse(responseCode = "200", description = "The teams, without their keys.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  public Uni<Roster> show(@RestPath String id, @Context RoutingContext request) {
    return contests.managed(Person.of(request), id).chain(this::whole);
  }

  @POST
  @Operation(
      operationId = "addToRoster",
      summary = "Add teams, and give each a key",
      description =
          "A team that is already there keeps its key, so it is safe to send a roster twice. A fault on any line stores nothing, and `details.roster` names the lines.")
  @APIResponse(responseCode = "200", description = "The teams that were sent, in their order.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  @APIResponse(
      responseCode = "409",
      description = "The contest has no roster, is full or has closed.")
  public Uni<Roster> add(
      @RestPath String id, RosterUpload upload, @Context RoutingContext request) {
    Person organiser = Person.of(request);
    return contests
        .managed(organiser, id)
        .invoke(Contest::requireRoomForTeams)
        .chain(contest -> read(upload).chain(file -> add(organiser, contest, file, upload)));
  }

  @POST
  @Path("{teamId}/key")
  @Operation(operationId = "replaceTeamKey", summary = "Replace a team's key")
  @APIResponse(
      responseCode = "200",
      description = "The team, with its new key. The old one has stopped working.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  @APIResponse(responseCode = "409", description = "An admin has revoked the team's key.")
  public Uni<Roster> replaceKey(
      @RestPath String id, @RestPath String teamId, @Context RoutingContext request) {
    return contests
        .managed(Person.of(request), id)
        .chain(contest -> team(contest, teamId).chain(team -> rekey(contest, team.withNewKey())));
  }

  @DELETE
  @Path("{teamId}")
  @Operation(
      operationId = "removeTeam",
      summary = "Remove a team",
      description = "Its key stops working. A team that has played stays in the standings.")
  @APIResponse(responseCode = "200", description = "The teams that are left.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  public Uni<Roster> remove(
      @RestPath String id, @RestPath String teamId, @Context RoutingContext request) {
    Person organiser = Person.of(request);
    return contests
        .managed(organiser, id)
        .call(
            contest ->
                team(contest, teamId)
                    .call(team -> contests.withdraw(organiser, contest, team.teamId()))
                    .call(team -> store.remove(team.teamId())))
        .chain(this::whole);
  }

  /** Half a megabyte takes too long for the event loop. */
  private Uni<RosterFile> read(RosterUpload upload) {
    io.vertx.core.Context caller = vertx.getOrCreateContext();
    return readers.call(upload::read).emitOn(next -> caller.runOnContext(unused -> next.run()));
  }

  /** Sessions hears first, since it keeps the limit on entrants. A retry completes the rest. */
  private Uni<Roster> add(Person organiser, Contest contest, RosterFile file, RosterUpload upload) {
    List<Team> sent =
        file.entries().stream().map(entry -> Team.named(contest.contestId(), entry)).toList();
    if (Boolean.TRUE.equals(upload.preview())) {
      return described(contest, sent, Set.of(), file);
    }
    List<Team> keyed = sent.stream().map(Team::withNewKey).toList();
    return contests
        .enter(organiser, contest, sent)
        .chain(() -> store.store(contest, keyed, Boolean.TRUE.equals(upload.replaceKeys())))
        .chain(withNewKeys -> described(contest, keyed, withNewKeys, file));
  }

  private Uni<Roster> described(
      Contest contest, List<Team> sent, Set<UUID> withNewKeys, RosterFile file) {
    return store
        .teamsOf(contest)
        .map(
            stored -> {
              Map<UUID, Team> kept =
                  stored.stream()
                      .filter(team -> !withNewKeys.contains(team.teamId()))
                      .collect(toMap(Team::teamId, identity()));
              return Roster.of(
                  sent.stream()
                      .map(team -> team.as(kept.getOrDefault(team.teamId(), team)))
                      .toList(),
                  file.reading());
            });
  }

  private Uni<Roster> rekey(Contest contest, Team team) {
    return store
        .store(contest, List.of(team), true)
        .invoke(
            replaced -> {
              if (replaced.isEmpty()) {
                throw ApiError.of(409, "An admin has revoked this team's key.");
              }
            })
        .replaceWith(Roster.of(List.of(team), null));
  }

  private Uni<Team> team(Contest contest, String teamId) {
    UUID wanted = Ids.parse(teamId, "team");
    return store
        .teamsOf(contest)
        .map(
            teams ->
                teams.stream()
                    .filter(team -> team.teamId().equals(wanted))
                    .findFirst()
                    .orElseThrow(() -> Ids.noSuch("team")));
  }

  private Uni<Roster> whole(Contest contest) {
    return store.teamsOf(contest).map(teams -> Roster.of(teams, null));
  }
}
