package dev.undercroft.sessions.organising;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.contests.Entrant;
import dev.undercroft.sessions.contests.Entrants;
import dev.undercroft.sessions.contests.StoredContest;
import dev.undercroft.sessions.standings.Tables;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import java.util.UUID;
import java.util.function.Function;

/**
 * The gateway, which makes a roster's keys, announces its teams here, so that they are in the
 * standings before they play.
 */
@Path("/internal/contests/{id}/entrants")
public class RosterResource {
  public record Teams(JsonNode entrants) {}

  private final Organising organising;
  private final Entrants entrants;
  private final Tables tables;

  RosterResource(Organising organising, Entrants entrants, Tables tables) {
    this.organising = organising;
    this.entrants = entrants;
    this.tables = tables;
  }

  @POST
  public Uni<Void> add(@PathParam("id") String id, @Context HttpServerRequest http, Teams body) {
    return changing(
        id,
        http,
        contest ->
            entrants.add(
                contest,
                body.entrants().valueStream().map(team -> entrant(contest, team)).toList()));
  }

  @DELETE
  @Path("{entrantId}")
  public Uni<Void> remove(
      @PathParam("id") String id,
      @PathParam("entrantId") String entrantId,
      @Context HttpServerRequest http) {
    return changing(
        id, http, contest -> entrants.remove(contest.entrantId(Ids.parse(entrantId, "team"))));
  }

  private Uni<Void> changing(
      String id, HttpServerRequest http, Function<StoredContest, Uni<?>> change) {
    return organising
        .own(Organising.organiserOf(http), id)
        .invoke(RosterResource::requireOpenRoster)
        .call(change)
        .invoke(contest -> tables.forget(contest.id()))
        .replaceWithVoid();
  }

  private static void requireOpenRoster(StoredContest contest) {
    if (!contest.plan().roster()) {
      throw ApiError.of(409, "This contest is open to any approved key, so it has no roster.");
    }
    if (contest.isOver()) {
      throw ApiError.of(409, "This contest has closed.");
    }
  }

  private static Entrant entrant(StoredContest contest, JsonNode team) {
    return new Entrant(
        contest.entrantId(UUID.fromString(team.path("entrantId").asText())),
        UUID.fromString(team.path("agentId").asText()),
        Sql.storable(team.path("agent").asText()),
        false);
  }
}
