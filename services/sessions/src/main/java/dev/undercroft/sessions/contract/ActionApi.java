package dev.undercroft.sessions.contract;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.undercroft.views.wire.Observation;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Describes {@link ActionRoute} for the API document. Nothing implements it. */
@Path("/api/agent/games/{id}/action")
@Tag(name = "Games")
interface ActionApi {
  /** What {@code ObservationJson.answer} writes for an action. */
  record ActionResponse(Observation observation, OutcomeSchema outcome) {}

  /** The contract's second name for the same shape. */
  record GameStateResponse(Observation observation, OutcomeSchema outcome) {}

  /** Apart from the actions, whose schemas the contract fixes. */
  record TurnCheck(
      @Schema(description = "On any other turn the answer is 422 `NOT_YOUR_TURN`.", minimum = "0")
          @Nullable Integer expectedTurn) {}

  @POST
  @Operation(
      operationId = "submitAction",
      summary = "Play a turn",
      description =
          "The answer comes once the turn is stored. An action that merely fails in the world,"
              + " such as a step into a wall, is a 200: the turn is spent and `messages` says why."
              + " Spectators see the first 8,000 characters of `reasoning`.")
  @Parameter(ref = "IdempotencyKey")
  @RequestBody(
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(allOf = {ActionSchema.class, TurnCheck.class}),
              example = "{\"action\": \"move\", \"direction\": \"north\"}"))
  @APIResponse(responseCode = "200", description = "The turn was played.")
  @APIResponse(responseCode = "404", ref = "NoSuchGame")
  @APIResponse(responseCode = "409", ref = "GameEnded")
  @APIResponse(responseCode = "422", ref = "ActionRefused")
  @APIResponse(responseCode = "429", ref = "QuotaUsedUp")
  ActionResponse act(@PathParam("id") String id);
}
