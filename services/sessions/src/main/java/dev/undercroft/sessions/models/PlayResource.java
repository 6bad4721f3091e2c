package dev.undercroft.sessions.models;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Game;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.JsonBodies;
import dev.undercroft.service.errors.Query;
import dev.undercroft.sessions.models.LongPolls.Until;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.sessions.play.LiveGames;
import dev.undercroft.sessions.requests.AgentRequest;
import dev.undercroft.sessions.requests.Answers;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.picture.Picture;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Looking at a game and playing it in a model's terms. */
@Path("/api/agent/games")
public class PlayResource {
  private static final String PNG = "image/png";
  private static final int MAX_SCALE = 4;
  private static final int WAITING_PICTURES = 64;
  private static final Duration USUAL_WAIT = Duration.ofSeconds(25);
  private static final int MAX_WAIT_SECONDS = 60;

  private final Workers painters = new Workers("screenshots", 2, WAITING_PICTURES);
  private final LiveGames games;
  private final LongPolls polls;

  private enum PictureFormat {
    PNG,
    BASE64
  }

  PlayResource(LiveGames games, LongPolls polls) {
    this.games = games;
    this.polls = polls;
  }

  @GET
  @Path("{id}/scene")
  public Uni<Response> scene(String id, HttpServerRequest http) {
    var request = AgentRequest.of(http);
    SceneFormat format =
        request.query().choice("format", SceneFormat.values()).orElse(SceneFormat.JSON);
    return games.readSlowly(request.accessTo(id), live -> sceneAnswer(live, format.show(live)));
  }

  @GET
  @Path("{id}/affordances")
  public Uni<Response> affordances(String id, HttpServerRequest http) {
    return games.readSlowly(AgentRequest.of(http).accessTo(id), PlayResource::affordancesAnswer);
  }

  @POST
  @Path("{id}/input")
  public Uni<Response> input(String id, HttpServerRequest http, byte @Nullable [] body) {
    var request = AgentRequest.of(http);
    return games.play(
        request.accessTo(id),
        request.id("input", body),
        InputCommand.read(JsonBodies.object(body)));
  }

  @GET
  @Path("{id}/screenshot")
  public Uni<Response> screenshot(String id, HttpServerRequest http) {
    var request = AgentRequest.of(http);
    Query query = request.query();
    PictureFormat format = query.choice("format", PictureFormat.values()).orElse(PictureFormat.PNG);
    int scale = query.number("scale", 1, 1, MAX_SCALE);
    return games
        .read(request.accessTo(id), live -> live.game().copy())
        .chain(game -> painters.call(() -> picture(game, scale, format)));
  }

  @GET
  @Path("{id}/wait")
  public Uni<Response> await(String id, HttpServerRequest http) {
    var request = AgentRequest.of(http);
    Query query = request.query();
    return polls.await(
        request.accessTo(id),
        query.text("hash").orElse(null),
        query.choice("until", Until.values()).orElse(Until.CHANGED),
        query.text("timeout").map(PlayResource::seconds).orElse(USUAL_WAIT));
  }

  private static Response sceneAnswer(LiveGame live, JsonNode scene) {
    return scene.isTextual()
        ? Answers.of(live, scene.asText(), Answers.TEXT)
        : Answers.json(live, scene);
  }

  private static Response affordancesAnswer(LiveGame live) {
    ObjectNode answer = Answers.object();
    answer.set("affordances", Affordances.of(live.game().knowledge()).json());
    return Answers.json(live, answer);
  }

  private static Response picture(Game game, int scale, PictureFormat format) {
    byte[] png = Picture.png(game.knowledge(), scale);
    if (format == PictureFormat.PNG) {
      return Response.ok(png, PNG).build();
    }
    ObjectNode answer =
        Answers.object()
            .put("turn", game.turn())
            .put("mimeType", PNG)
            .put("data", Base64.getEncoder().encodeToString(png));
    return Response.ok(answer, MediaType.APPLICATION_JSON_TYPE).build();
  }

  private static Duration seconds(String text) {
    if (!text.matches("[0-9]{1,9}(\\.[0-9]{0,20})?")
        || Double.parseDouble(text) > MAX_WAIT_SECONDS) {
      throw ApiError.invalid("timeout", "must be from 0 to " + MAX_WAIT_SECONDS + " seconds");
    }
    return Duration.ofMillis(Math.round(Double.parseDouble(text) * 1000));
  }
}
