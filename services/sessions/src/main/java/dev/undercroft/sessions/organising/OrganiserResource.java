package dev.undercroft.sessions.organising;

import static dev.undercroft.sessions.organising.Organising.organiserOf;
import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.undercroft.service.bodies.RecordBodies;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.Query;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.service.identity.Organiser;
import dev.undercroft.sessions.contests.StoredContest;
import dev.undercroft.sessions.contract.GameLinks;
import dev.undercroft.sessions.standings.ContestLists;
import dev.undercroft.sessions.standings.ContestLists.ContestList;
import dev.undercroft.sessions.standings.ContestSummary;
import dev.undercroft.sessions.turnlog.RequestId;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** An organiser's contests. An admin may manage everybody's. */
@Path("/api/organiser/contests")
@Tag(name = "Contests")
public class OrganiserResource {
  private final Organising organising;
  private final ContestLists lists;
  private final GameLinks links;

  OrganiserResource(Organising organising, ContestLists lists, GameLinks links) {
    this.organising = organising;
    this.lists = lists;
    this.links = links;
  }

  @POST
  @Operation(operationId = "createContest", summary = "Make a contest, with all of its dungeons")
  @Parameter(ref = "IdempotencyKey")
  @APIResponse(
      responseCode = "201",
      description = "The contest.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = ContestSummary.class)))
  @APIResponse(
      responseCode = "409",
      description = "The organiser has too many contests that have not closed.")
  public Uni<Response> create(@Context RoutingContext context, NewContest body) {
    HttpServerRequest http = context.request();
    RequestId request =
        RequestId.of(
            http.getHeader(GatewayHeaders.IDEMPOTENCY_KEY), "contest", RecordBodies.bytes(context));
    return organising
        .create(organiserOf(http), body, request, RequestCost.of(http))
        .map(
            contest ->
                Response.status(Response.Status.CREATED)
                    .entity(summary(contest))
                    .type(APPLICATION_JSON)
                    .build());
  }

  @GET
  @Operation(operationId = "listOwnContests", summary = "The contests that the caller may manage")
  @Parameter(name = "status", ref = "ContestStatus")
  @Parameter(name = "limit", ref = "ContestLimit")
  @Parameter(name = "offset", ref = "Offset")
  @APIResponse(responseCode = "200", description = "One page of contests.")
  public Uni<ContestList> list(@Context HttpServerRequest http) {
    Organiser organiser = organiserOf(http);
    return lists.page(organiser.admin() ? null : organiser.accountId(), new Query(http));
  }

  @GET
  @Path("{id}")
  @Operation(operationId = "getManagedContest", summary = "A contest, if the caller may manage it")
  @APIResponse(responseCode = "200", description = "The contest.")
  @APIResponse(responseCode = "403", ref = "AnothersContest")
  @APIResponse(responseCode = "404", ref = "NoSuchContest")
  public Uni<ContestSummary> show(@PathParam("id") String id, @Context HttpServerRequest http) {
    return organising.own(organiserOf(http), id).map(this::summary);
  }

  @PATCH
  @Path("{id}")
  @Operation(operationId = "changeContest", summary = "Change a contest's title or times")
  @APIResponse(responseCode = "200", description = "The contest.")
  @APIResponse(responseCode = "403", ref = "AnothersContest")
  @APIResponse(responseCode = "404", ref = "NoSuchContest")
  @APIResponse(responseCode = "409", description = "The time that it would change has passed.")
  public Uni<ContestSummary> change(
      @PathParam("id") String id, @Context HttpServerRequest http, ContestChange body) {
    return organising.change(organiserOf(http), id, body).map(this::summary);
  }

  @POST
  @Path("{id}/close")
  @Operation(
      operationId = "closeContest",
      summary = "Close a contest now",
      description =
          "Open games time out at the score that they have reached. Closing it again changes nothing.")
  @APIResponse(responseCode = "200", description = "The closed contest.")
  @APIResponse(responseCode = "403", ref = "AnothersContest")
  @APIResponse(responseCode = "404", ref = "NoSuchContest")
  @APIResponse(responseCode = "409", description = "It has not opened yet.")
  public Uni<ContestSummary> close(@PathParam("id") String id, @Context HttpServerRequest http) {
    return organising.close(organiserOf(http), id, RequestCost.of(http)).map(this::summary);
  }

  @DELETE
  @Path("{id}")
  @Operation(operationId = "deleteContest", summary = "Delete a contest in which nobody has played")
  @APIResponse(responseCode = "204", description = "It is gone.")
  @APIResponse(responseCode = "403", ref = "AnothersContest")
  @APIResponse(responseCode = "404", ref = "NoSuchContest")
  @APIResponse(responseCode = "409", description = "Someone has played.")
  public Uni<Void> delete(@PathParam("id") String id, @Context HttpServerRequest http) {
    return organising.delete(organiserOf(http), id);
  }

  private ContestSummary summary(StoredContest contest) {
    return ContestSummary.of(contest, links);
  }
}
