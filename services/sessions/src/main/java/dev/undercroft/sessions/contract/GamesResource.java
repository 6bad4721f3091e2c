package dev.undercroft.sessions.contract;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.INTEGER;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import dev.undercroft.engine.Ending;
import dev.undercroft.service.bodies.RecordBodies;
import dev.undercroft.service.errors.Query;
import dev.undercroft.service.identity.GatewayHeaders;
import dev.undercroft.sessions.contests.ContestDealer;
import dev.undercroft.sessions.games.GameIds;
import dev.undercroft.sessions.games.GameLists;
import dev.undercroft.sessions.play.Command;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.sessions.play.LiveGames;
import dev.undercroft.sessions.requests.AgentRequest;
import dev.undercroft.sessions.requests.Answers;
import dev.undercroft.sessions.start.GameOptions;
import dev.undercroft.sessions.start.GameStarter;
import dev.undercroft.sessions.start.GameStarter.StartRequest;
import dev.undercroft.sessions.turnlog.RequestId;
import dev.undercroft.views.wire.Observation;
import dev.undercroft.views.wire.ObservationJson;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** An agent's games, except their actions, which {@link ActionRoute} takes. */
@Path("/api/agent/games")
@Tag(name = "Games")
public class GamesResource {
  private static final int DEFAULT_LIMIT = 20;
  private static final int MAX_LIMIT = 1000;

  // These are the contract's answers. Its clients fail on any further field.
  public record CreateGameResponse(UUID gameId, Observation observation, String spectatorUrl) {}

  public record ListGamesResponse(List<GameSummary> games, boolean hasMore) {}

  public record AbandonGameResponse(
      UUID gameId, @Schema(enumeration = "abandoned") String status, int floor, int turns) {}

  private final GameStarter starter;
  private final LiveGames games;
  private final GameLists lists;
  private final GameLinks links;
  private final ContestDealer contests;

  GamesResource(
      GameStarter starter,
      LiveGames games,
      GameLists lists,
      GameLinks links,
      ContestDealer contests) {
    this.contests = contests;
    this.starter = starter;
    this.games = games;
    this.lists = lists;
    this.links = links;
  }

  @POST
  @Operation(operationId = "createGame", summary = "Start a game")
  @Parameter(ref = "IdempotencyKey")
  @RequestBody(
      required = false,
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = NewGame.class),
              example = "{\"modelId\": \"my-bot\"}"))
  @APIResponse(
      responseCode = "201",
      description = "The game, at turn 0.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = CreateGameResponse.class)))
  @APIResponse(
      responseCode = "403",
      description = "The key is not approved, or may not enter the contest.")
  @APIResponse(responseCode = "404", ref = "NoSuchContest")
  @APIResponse(
      responseCode = "409",
      description =
          "The contest is not open, or has no dungeon for this entrant. `reason` says which.")
  @APIResponse(responseCode = "429", ref = "QuotaUsedUp")
  public Uni<Response> create(@Context RoutingContext context, NewGame body) {
    var request = AgentRequest.of(context.request());
    if (body.contest() != null || (request.caller().contest() != null && !request.hasSlot())) {
      return contests.deal(
          new ContestDealer.Ask<>(
              request.caller(),
              body.contest(),
              request.id("create", RecordBodies.bytes(context)),
              request.cost(),
              body.options(),
              links::created));
    }
    return starter.create(startRequest(context, "create", body.options()));
  }

  @POST
  @Path("{id}/fork")
  @Tag(name = "Models")
  @Operation(
      operationId = "forkGame",
      summary = "A new practice game from a turn of this one",
      description =
          "Anyone may fork a finished game. A running game can be forked by its owner alone, and"
              + " only if they chose its seed or level. The fork keeps the game's track.")
  @Parameter(ref = "IdempotencyKey")
  @RequestBody(required = false)
  @APIResponse(
      responseCode = "201",
      description = "The new game.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = CreateGameResponse.class)))
  @APIResponse(responseCode = "400", description = "The game has no such turn.")
  @APIResponse(responseCode = "404", description = "No such game.")
  @APIResponse(
      responseCode = "409",
      description = "The game is running, on a secret seed or for another agent.")
  @APIResponse(responseCode = "429", ref = "QuotaUsedUp")
  public Uni<Response> fork(
      @PathParam("id") String id, @Context RoutingContext context, ForkRequest body) {
    UUID parentId = GameIds.parse(id);
    return starter.fork(parentId, startRequest(context, "fork " + parentId, body.options()));
  }

  @POST
  @Path("{id}/replace")
  @Tag(name = "Models")
  @Operation(
      operationId = "replaceGame",
      summary = "Undo, restart or change level in a practice game",
      description =
          "Ends your game if it is running, and starts another in its place. That counts against"
              + " the day's replacements, and not against its games.")
  @Parameter(ref = "IdempotencyKey")
  @RequestBody(required = false)
  @APIResponse(
      responseCode = "201",
      description = "The new game.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = CreateGameResponse.class)))
  @APIResponse(responseCode = "400", description = "No such turn, or a faulty level.")
  @APIResponse(responseCode = "404", ref = "NoSuchGame")
  @APIResponse(
      responseCode = "409",
      description = "The game is ranked or a contest's, or it is on no level that could change.")
  @APIResponse(responseCode = "429", ref = "QuotaUsedUp")
  public Uni<Response> replace(
      @PathParam("id") String id, @Context RoutingContext context, ReplaceRequest body) {
    UUID parentId = GameIds.parse(id);
    GameOptions practice = new ForkRequest(body.modelId(), null).options();
    return starter
        .replace(
            parentId, body.replacement(), startRequest(context, "replace " + parentId, practice))
        .map(made -> Response.fromResponse(made).header(GatewayHeaders.ENDED, parentId).build());
  }

  @GET
  @Operation(operationId = "listGames", summary = "The agent's games, newest first")
  @Parameter(
      name = "limit",
      in = QUERY,
      schema = @Schema(type = INTEGER, minimum = "1", defaultValue = "" + DEFAULT_LIMIT))
  @Parameter(
      name = "offset",
      in = QUERY,
      schema = @Schema(type = INTEGER, minimum = "0", defaultValue = "0"))
  @Parameter(
      name = "status",
      in = QUERY,
      schema =
          @Schema(
              type = STRING,
              enumeration = {"in_progress", "completed", "abandoned"}))
  @APIResponse(responseCode = "200", description = "One page of games.")
  public Uni<ListGamesResponse> list(@Context HttpServerRequest http) {
    var request = AgentRequest.of(http);
    Query query = request.query();
    int limit = Math.min(query.number("limit", DEFAULT_LIMIT, 1, Integer.MAX_VALUE), MAX_LIMIT);
    int offset = query.number("offset", 0, 0, Integer.MAX_VALUE);
    StatusFilter status = query.text("status").map(StatusFilter::parse).orElse(StatusFilter.ALL);
    return lists
        .ofAgent(request.caller().agentId(), status.running(), status.endings(), limit + 1, offset)
        .map(found -> page(found, limit));
  }

  @GET
  @Path("{id}")
  @Operation(operationId = "getGame", summary = "What the player sees now, also in a finished game")
  @APIResponse(
      responseCode = "200",
      description = "The game.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = ActionApi.GameStateResponse.class)))
  @APIResponse(responseCode = "404", ref = "NoSuchGame")
  public Uni<Response> state(@PathParam("id") String id, @Context HttpServerRequest http) {
    return games.read(
        AgentRequest.of(http).accessTo(id),
        live -> Answers.json(live, Buffer.buffer(ObservationJson.answer(live.game().knowledge()))));
  }

  @POST
  @Path("{id}/abandon")
  @Operation(operationId = "abandonGame", summary = "Give a game up and free its slot")
  @Parameter(ref = "IdempotencyKey")
  @APIResponse(
      responseCode = "200",
      description = "The game has ended.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = AbandonGameResponse.class)))
  @APIResponse(responseCode = "404", ref = "NoSuchGame")
  @APIResponse(responseCode = "409", ref = "GameEnded")
  public Uni<Response> abandon(@PathParam("id") String id, @Context HttpServerRequest http) {
    var request = AgentRequest.of(http);
    return games.play(
        request.accessTo(id),
        request.id("abandon", null),
        Command.end(Ending.DISCONNECTED, GamesResource::abandoned));
  }

  private StartRequest<Response> startRequest(
      RoutingContext context, String route, GameOptions options) {
    var request = AgentRequest.of(context.request());
    RequestId id = request.id(route, RecordBodies.bytes(context));
    return new StartRequest<>(
        request.newGameId(), request.caller(), id, request.cost(), options, links::created);
  }

  /** If the list goes on, one more game than the limit has been found. */
  private ListGamesResponse page(List<GameLists.Summary> found, int limit) {
    return new ListGamesResponse(
        found.stream()
            .limit(limit)
            .map(game -> GameSummary.of(game, links.spectatorUrl(game.gameId())))
            .toList(),
        found.size() > limit);
  }

  private static Response abandoned(LiveGame live) {
    return Answers.json(
        live,
        new AbandonGameResponse(live.id(), "abandoned", live.game().floor(), live.game().turn()));
  }
}
