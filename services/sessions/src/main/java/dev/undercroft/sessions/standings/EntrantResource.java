package dev.undercroft.sessions.standings;

import dev.undercroft.service.identity.Caller;
import dev.undercroft.sessions.contests.ContestStore;
import dev.undercroft.sessions.contests.Entrants;
import dev.undercroft.sessions.contests.StoredContest;
import dev.undercroft.sessions.contract.GameLinks;
import dev.undercroft.sessions.requests.AgentRequest;
import dev.undercroft.sessions.standings.ContestLists.ContestList;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/**
 * A contest as one of its entrants sees it. Its games are dealt and played through the routes of
 * games.
 */
@Path("/api/agent/contests")
@Tag(name = "Contests")
public class EntrantResource {
  record OwnContest(
      ContestSummary contest,
      @Schema(description = "How many more dungeons it can be dealt.") int gamesLeft,
      List<OwnContestGame> games) {}

  record OwnContestGame(
      UUID gameId, @Schema(description = "Which dungeon, from 1.") int number, boolean finished) {}

  private final ContestStore store;
  private final Entrants entrants;
  private final ContestLists lists;
  private final GameLinks links;

  EntrantResource(ContestStore store, Entrants entrants, ContestLists lists, GameLinks links) {
    this.store = store;
    this.entrants = entrants;
    this.lists = lists;
    this.links = links;
  }

  @GET
  @Operation(
      operationId = "listEnteredContests",
      summary = "The contests that the agent has entered")
  @Parameter(name = "status", ref = "ContestStatus")
  @Parameter(name = "limit", ref = "ContestLimit")
  @Parameter(name = "offset", ref = "Offset")
  @APIResponse(responseCode = "200", description = "One page of contests.")
  public Uni<ContestList> list(@Context HttpServerRequest http) {
    var request = AgentRequest.of(http);
    return lists.enteredBy(request.caller().agentId(), request.query());
  }

  @GET
  @Path("{id}")
  @Operation(
      operationId = "getOwnContest",
      summary = "The games that this entrant has been dealt, and how many are left")
  @APIResponse(responseCode = "200", description = "Also for a key that has yet to enter.")
  @APIResponse(
      responseCode = "403",
      description = "The key is not approved, or may not enter the contest.")
  @APIResponse(responseCode = "404", ref = "NoSuchContest")
  public Uni<OwnContest> show(@PathParam("id") String id, @Context HttpServerRequest http) {
    Caller caller = AgentRequest.of(http).caller();
    return store
        .get(ContestStore.parseId(id))
        .invoke(contest -> contest.requireAdmits(caller))
        .chain(
            contest ->
                entrants.gamesOf(contest.entrantId(caller)).map(dealt -> own(contest, dealt)));
  }

  private OwnContest own(StoredContest contest, List<Entrants.Dealt> dealt) {
    return new OwnContest(
        ContestSummary.of(contest, links),
        contest.isOver() ? 0 : contest.plan().games() - dealt.size(),
        dealt.stream()
            .map(game -> new OwnContestGame(game.gameId(), game.number(), game.finished()))
            .toList());
  }
}
