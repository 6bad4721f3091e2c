package dev.undercroft.sessions.exams;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.INTEGER;

import dev.undercroft.service.bodies.RecordBodies;
import dev.undercroft.service.errors.Query;
import dev.undercroft.sessions.contract.GamesResource.CreateGameResponse;
import dev.undercroft.sessions.contract.NewGame;
import dev.undercroft.sessions.exams.Exams.AgentExam;
import dev.undercroft.sessions.exams.Exams.AgentExamList;
import dev.undercroft.sessions.exams.Exams.ExamStarted;
import dev.undercroft.sessions.requests.AgentRequest;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** An agent's exams. Their trials are played through the routes of games. */
@Path("/api/agent/exams")
@Tag(name = "Trials")
public class ExamsResource {
  private static final int DEFAULT_LIMIT = 20;
  private static final int MAX_LIMIT = 100;
  private static final String NO_SUCH_EXAM = "No such exam, or another agent's.";

  public record NewExam(
      @Schema(
              description = "The Trials board rates each model of an agent apart.",
              maxLength = NewGame.MAX_NAME)
          @Nullable String modelId) {
    public NewExam {
      modelId = modelId == null || modelId.isBlank() ? null : modelId;
    }
  }

  private final Exams exams;

  ExamsResource(Exams exams) {
    this.exams = exams;
  }

  @POST
  @Operation(
      operationId = "createExam",
      summary = "Start an exam",
      description =
          "Every trial of it counts towards the entry's rating, even if the exam is never finished. A practice key and a guest get a 403.")
  @Parameter(ref = "IdempotencyKey")
  @RequestBody(required = false)
  @APIResponse(
      responseCode = "201",
      description = "The exam, with no trial dealt yet.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = ExamStarted.class)))
  @APIResponse(responseCode = "429", ref = "QuotaUsedUp")
  public Uni<Response> create(@Context RoutingContext context, NewExam body) {
    var request = AgentRequest.of(context.request());
    return exams
        .start(request, request.id("exam", RecordBodies.bytes(context)), body.modelId())
        .map(
            started ->
                Response.status(Response.Status.CREATED)
                    .entity(started)
                    .type(MediaType.APPLICATION_JSON_TYPE)
                    .build());
  }

  @POST
  @Path("{id}/next")
  @Operation(
      operationId = "nextTrial",
      summary = "Deal an exam's next trial",
      description = "It counts against no quota. A trial that is abandoned or times out is failed.")
  @Parameter(ref = "IdempotencyKey")
  @APIResponse(
      responseCode = "201",
      description = "A new trial, at turn 0.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = CreateGameResponse.class)))
  @APIResponse(
      responseCode = "200",
      description = "The trial that is still open, as it stands, or that the exam is over.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(oneOf = {CreateGameResponse.class, Dealer.ExamDone.class})))
  @APIResponse(responseCode = "404", description = NO_SUCH_EXAM)
  public Uni<Response> next(@PathParam("id") String id, @Context HttpServerRequest http) {
    return exams.next(AgentRequest.of(http), id);
  }

  @GET
  @Path("{id}")
  @Operation(operationId = "getAgentExam", summary = "An exam's progress, and its ratings so far")
  @APIResponse(responseCode = "200", description = "The exam.")
  @APIResponse(responseCode = "404", description = NO_SUCH_EXAM)
  public Uni<AgentExam> show(@PathParam("id") String id, @Context HttpServerRequest http) {
    return exams.rated(AgentRequest.of(http), id);
  }

  @GET
  @Operation(operationId = "listAgentExams", summary = "The agent's exams, newest first")
  @Parameter(
      name = "limit",
      in = QUERY,
      schema =
          @Schema(
              type = INTEGER,
              minimum = "1",
              maximum = "" + MAX_LIMIT,
              defaultValue = "" + DEFAULT_LIMIT))
  @Parameter(
      name = "offset",
      in = QUERY,
      schema = @Schema(type = INTEGER, minimum = "0", defaultValue = "0"))
  @APIResponse(responseCode = "200", description = "One page of exams.")
  public Uni<AgentExamList> list(@Context HttpServerRequest http) {
    var request = AgentRequest.of(http);
    Query query = request.query();
    return exams.list(
        request.caller(),
        query.number("limit", DEFAULT_LIMIT, 1, MAX_LIMIT),
        query.number("offset", 0, 0, Integer.MAX_VALUE));
  }
}
