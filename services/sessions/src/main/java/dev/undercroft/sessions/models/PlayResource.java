package dev.undercroft.sessions.models;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN;
import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.INTEGER;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.NUMBER;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.Game;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.JsonBodies;
import dev.undercroft.service.errors.Query;
import dev.undercroft.sessions.models.LongPolls.Until;
import dev.undercroft.sessions.play.Access;
import dev.undercroft.sessions.play.GameWorkers;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.sessions.play.LiveGames;
import dev.undercroft.sessions.requests.AgentRequest;
import dev.undercroft.sessions.requests.Answers;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.picture.Picture;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Base64;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/**
 * Shows a game and plays it in a model's terms. Scenes, affordances and input are on the hot path
 * and share their JSON with headless play, so the schema records here only describe them.
 */
@Path("/api/agent/games")
@Tag(name = "Models")
public class PlayResource {
  private static final String PNG = "image/png";
  private static final int MAX_SCALE = 4;

  private static final int DEFAULT_WAIT_SECONDS = 25;
  private static final int MAX_WAIT_SECONDS = 60;

  private final LiveGames games;
  private final GameWorkers workers;
  private final LongPolls polls;

  record AffordanceList(
      @Schema(type = SchemaType.ARRAY, implementation = AffordanceSchema.class)
          JsonNode affordances) {}

  record Screenshot(
      int turn, @Schema(enumeration = PNG) String mimeType, @Schema(format = "byte") String data) {}

  private enum PictureFormat {
    PNG,
    BASE64
  }

  PlayResource(LiveGames games, GameWorkers workers, LongPolls polls) {
    this.games = games;
    this.workers = workers;
    this.polls = polls;
  }

  @GET
  @Path("{id}/scene")
  @Operation(operationId = "getScene", summary = "All that the player knows")
  @Parameter(
      name = "format",
      in = QUERY,
      schema =
          @Schema(
              type = STRING,
              enumeration = {"json", "text", "full", "prompt", "frame"},
              defaultValue = "json"))
  @APIResponse(
      responseCode = "200",
      description =
          "The scene, also of a finished game, or with `format=frame` its frame. The last line of a running game's text is its"
              + " deadline.",
      content = {
        @Content(
            mediaType = APPLICATION_JSON,
            schema = @Schema(anyOf = {SceneSchema.class, InputSchema.InputFrame.class})),
        @Content(mediaType = TEXT_PLAIN, schema = @Schema(type = STRING))
      })
  @APIResponse(responseCode = "400", description = "An unknown format.")
  @APIResponse(responseCode = "404", ref = "NoSuchGame")
  public Uni<Response> scene(@PathParam("id") String id, @Context HttpServerRequest http) {
    var request = AgentRequest.of(http);
    SceneFormat format =
        request.query().choice("format", SceneFormat.values()).orElse(SceneFormat.JSON);
    return games.readSlowly(request.accessTo(id), live -> sceneAnswer(live, format.show(live)));
  }

  @GET
  @Path("{id}/affordances")
  @Operation(operationId = "getAffordances", summary = "What is worth doing now")
  @APIResponse(
      responseCode = "200",
      description = "The choices of this turn; none once the game has ended.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = AffordanceList.class)))
  @APIResponse(responseCode = "404", ref = "NoSuchGame")
  public Uni<Response> affordances(@PathParam("id") String id, @Context HttpServerRequest http) {
    return games.readSlowly(AgentRequest.of(http).accessTo(id), PlayResource::affordancesAnswer);
  }

  @POST
  @Path("{id}/input")
  @Operation(
      operationId = "sendInput",
      summary = "Play by affordance, label, key, click, raw reply or list of actions",
      description =
          "An input that is ambiguous or unreadable is a miss. It answers 200 with `turnsPlayed`"
              + " 0 and a `miss` that holds the reason and the nearest choices, and it is counted"
              + " in the game's result. So is a choice that the game's track lacks. Every input is stored as a"
              + " call in the game's replay.")
  @Parameter(ref = "IdempotencyKey")
  @RequestBody(
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = InputSchema.class)))
  @APIResponse(
      responseCode = "200",
      description = "What was played, and the game after it.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = InputSchema.InputResponse.class)))
  @APIResponse(
      responseCode = "400",
      description = "The body has none of the six inputs, several, or one of the wrong type.")
  @APIResponse(responseCode = "404", ref = "NoSuchGame")
  @APIResponse(responseCode = "409", ref = "GameEnded")
  @APIResponse(responseCode = "422", ref = "ActionRefused")
  public Uni<Response> input(
      @PathParam("id") String id, @Context HttpServerRequest http, byte @Nullable [] body) {
    var request = AgentRequest.of(http);
    Access access = request.accessTo(id);
    return workers.readBody(
        body,
        request.cost(),
        () ->
            games.play(
                access,
                request.id("input", body),
                InputCommand.read(JsonBodies.object(body), request.cost())));
  }

  @GET
  @Path("{id}/screenshot")
  @Operation(operationId = "getScreenshot", summary = "The player's view as a picture")
  @Parameter(
      name = "format",
      in = QUERY,
      schema =
          @Schema(
              type = STRING,
              enumeration = {"png", "base64"},
              defaultValue = "png"))
  @Parameter(
      name = "scale",
      in = QUERY,
      schema = @Schema(type = INTEGER, minimum = "1", maximum = "" + MAX_SCALE, defaultValue = "1"))
  @APIResponse(
      responseCode = "200",
      description = "The current turn.",
      content = {
        @Content(mediaType = PNG, schema = @Schema(type = STRING, format = "binary")),
        @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Screenshot.class))
      })
  @APIResponse(responseCode = "400", description = "An unknown format or a scale out of range.")
  @APIResponse(responseCode = "404", ref = "NoSuchGame")
  public Uni<Response> screenshot(@PathParam("id") String id, @Context HttpServerRequest http) {
    var request = AgentRequest.of(http);
    Query query = request.query();
    PictureFormat format = query.choice("format", PictureFormat.values()).orElse(PictureFormat.PNG);
    int scale = query.number("scale", 1, 1, MAX_SCALE);
    return games.draw(request.accessTo(id), live -> picture(live.game(), scale, format));
  }

  @GET
  @Path("{id}/wait")
  @Operation(operationId = "waitForGame", summary = "Wait until the game changes or ends")
  @Parameter(
      name = "hash",
      in = QUERY,
      description =
          "The scene's hash that the caller last saw. Without it, the hash at the time of the"
              + " request.",
      schema = @Schema(type = STRING))
  @Parameter(
      name = "timeout",
      in = QUERY,
      description = "Seconds.",
      schema =
          @Schema(
              type = NUMBER,
              minimum = "0",
              maximum = "" + MAX_WAIT_SECONDS,
              defaultValue = "" + DEFAULT_WAIT_SECONDS))
  @Parameter(
      name = "until",
      in = QUERY,
      schema =
          @Schema(
              type = STRING,
              enumeration = {"changed", "finished"},
              defaultValue = "changed"))
  @APIResponse(
      responseCode = "200",
      description = "The condition was met, the game has ended, or the time ran out.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = LongPolls.WaitResponse.class)))
  @APIResponse(responseCode = "400", description = "A parameter is out of range.")
  @APIResponse(responseCode = "404", ref = "NoSuchGame")
  public Uni<Response> await(@PathParam("id") String id, @Context HttpServerRequest http) {
    var request = AgentRequest.of(http);
    Query query = request.query();
    return polls.await(
        request.accessTo(id),
        query.text("hash").orElse(null),
        query.choice("until", Until.values()).orElse(Until.CHANGED),
        query
            .text("timeout")
            .map(PlayResource::seconds)
            .orElse(Duration.ofSeconds(DEFAULT_WAIT_SECONDS)));
  }

  private static Response sceneAnswer(LiveGame live, JsonNode scene) {
    return scene.isTextual()
        ? Answers.of(live, scene.asText(), Answers.TEXT)
        : Answers.json(live, scene);
  }

  private static Response affordancesAnswer(LiveGame live) {
    return Answers.json(
        live, new AffordanceList(Affordances.of(live.game().knowledge(), live.track()).json()));
  }

  private static Response picture(Game game, int scale, PictureFormat format) {
    byte[] png = Picture.png(game.knowledge(), scale);
    if (format == PictureFormat.PNG) {
      return Response.ok(png, PNG).build();
    }
    var answer = new Screenshot(game.turn(), PNG, Base64.getEncoder().encodeToString(png));
    return Response.ok(Json.encodeToBuffer(answer), MediaType.APPLICATION_JSON_TYPE).build();
  }

  private static Duration seconds(String text) {
    if (!text.matches("[0-9]{1,9}(\\.[0-9]{0,20})?")
        || Double.parseDouble(text) > MAX_WAIT_SECONDS) {
      throw ApiError.invalid("timeout", "must be from 0 to " + MAX_WAIT_SECONDS + " seconds");
    }
    return Duration.ofMillis(Math.round(Double.parseDouble(text) * 1000));
  }
}
