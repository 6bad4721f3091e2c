package dev.undercroft.spectator.study;

import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.INTEGER;

import dev.undercroft.service.costs.FairWorkers;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Query;
import dev.undercroft.spectator.catalogue.GameLookup;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.CallLog;
import dev.undercroft.spectator.playback.GameWorkers;
import dev.undercroft.spectator.playback.ListedCall;
import dev.undercroft.views.input.Input;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** What a model was given and what it answered, in a running or finished game. */
@Path("/api/games")
@Tag(name = "Spectating")
@Produces(MediaType.APPLICATION_JSON)
public class CallsResource {
  private static final int DEFAULT_CALLS = 50;
  private static final int MAX_CALLS = 100;
  private static final int LATEST = Integer.MAX_VALUE;

  /** Consecutive calls, oldest first. */
  public record CallPage(List<ListedCall> calls) {}

  private final GameLookup lookup;
  private final CallLog calls;
  private final Prompts prompts;
  private final GameWorkers players;
  private final FairWorkers readers = new FairWorkers("calls", 2, 256);

  CallsResource(GameLookup lookup, CallLog calls, Prompts prompts, GameWorkers players) {
    this.players = players;
    this.lookup = lookup;
    this.calls = calls;
    this.prompts = prompts;
  }

  @GET
  @Path("{id}/calls")
  @Operation(
      operationId = "listCalls",
      summary = "A game's latest calls, misses included",
      description =
          "Oldest first, each with the first " + ListedCall.PREVIEW + " characters of its text.")
  @Parameter(
      name = "toTurn",
      in = QUERY,
      description = "Leave out calls that came after this turn.",
      schema = @Schema(type = INTEGER, minimum = "0"))
  @Parameter(
      name = "before",
      in = QUERY,
      description = "Leave out the call with this `index`, and later ones.",
      schema = @Schema(type = INTEGER, minimum = "0"))
  @Parameter(
      name = "count",
      in = QUERY,
      schema =
          @Schema(
              type = INTEGER,
              minimum = "1",
              maximum = "" + MAX_CALLS,
              defaultValue = "" + DEFAULT_CALLS))
  @APIResponse(responseCode = "200", description = "The calls.")
  @APIResponse(responseCode = "404", description = "No such game.")
  public Uni<CallPage> list(@PathParam("id") String id, @Context HttpServerRequest request) {
    Query query = new Query(request);
    int toTurn = query.number("toTurn", LATEST, 0, LATEST);
    int before = query.number("before", LATEST, 0, LATEST);
    int count = query.number("count", DEFAULT_CALLS, 1, MAX_CALLS);
    RequestCost cost = RequestCost.of(request);
    return lookup
        .any(id)
        .chain(game -> readers.call(cost, () -> page(game, toTurn, before, count)));
  }

  @GET
  @Path("{id}/calls/{index}")
  @Operation(operationId = "getCall", summary = "One call, with its whole text")
  @APIResponse(responseCode = "200", description = "The call.")
  @APIResponse(responseCode = "404", description = "No such game or call.")
  public Uni<ListedCall> one(
      @PathParam("id") String id,
      @PathParam("index") @Parameter(schema = @Schema(type = INTEGER, minimum = "0")) String index,
      @Context HttpServerRequest request) {
    RequestCost cost = RequestCost.of(request);
    int call = Query.number("index", index, 0, LATEST);
    return withCall(id, call)
        .chain(
            game ->
                readers.call(
                    cost, () -> calls.listed(game, call, call + 1, Input.MAX_REPLY).get(0)));
  }

  @GET
  @Path("{id}/prompt")
  @Operation(
      operationId = "getGamePrompt",
      summary = "The scene and the choices, as a model is given them",
      description = "The text is made again from the game's actions, in today's wording.")
  @Parameter(
      name = "turn",
      in = QUERY,
      description = "The latest turn unless given.",
      schema = @Schema(type = INTEGER, minimum = "0"))
  @Parameter(
      name = "call",
      in = QUERY,
      description =
          "In place of `turn`, the `index` of a call: the text that it answered, with the feedback on a miss just before it.",
      schema = @Schema(type = INTEGER, minimum = "0"))
  @APIResponse(responseCode = "200", description = "The text.")
  @APIResponse(responseCode = "404", description = "No such game or call.")
  public Uni<Prompts.Prompt> prompt(
      @PathParam("id") String id, @Context HttpServerRequest request) {
    Query query = new Query(request);
    RequestCost cost = RequestCost.of(request);
    if (query.text("call").isEmpty()) {
      int turn = query.number("turn", LATEST, 0, LATEST);
      return lookup
          .any(id)
          .chain(game -> players.call(game, cost, () -> prompts.atTurn(game, turn, cost)));
    }
    if (query.text("turn").isPresent()) {
      throw ApiError.invalid("call", "cannot be given with turn");
    }
    int call = query.number("call", 0, 0, LATEST);
    return withCall(id, call)
        .chain(game -> players.call(game, cost, () -> prompts.ofCall(game, call, cost)));
  }

  private CallPage page(PublicGame game, int toTurn, int before, int count) {
    int end = Math.min(before, calls.countUpTo(game, toTurn));
    return new CallPage(calls.listed(game, Math.max(0, end - count), end, ListedCall.PREVIEW));
  }

  private Uni<PublicGame> withCall(String id, int index) {
    return lookup
        .any(id)
        .invoke(
            game -> {
              if (index >= game.calls()) {
                throw ApiError.of(404, "No such call.");
              }
            });
  }
}
