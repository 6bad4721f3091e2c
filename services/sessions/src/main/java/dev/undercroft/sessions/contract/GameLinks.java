package dev.undercroft.sessions.contract;

import dev.undercroft.sessions.contract.GamesResource.CreateGameResponse;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.sessions.requests.Answers;
import dev.undercroft.views.wire.Observation;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The addresses of the pages where people watch, and the answer that hands a game's out. */
@Singleton
public class GameLinks {
  private final String publicUrl;

  GameLinks(@ConfigProperty(name = "undercroft.public-url") String publicUrl) {
    this.publicUrl = publicUrl.replaceFirst("/+$", "");
  }

  public String examUrl(UUID examId) {
    return publicUrl + "/exams/" + examId;
  }

  public String contestUrl(UUID contestId) {
    return publicUrl + "/contests/" + contestId;
  }

  String spectatorUrl(UUID gameId) {
    return publicUrl + "/spectate/" + gameId;
  }

  /** The answer to a create. */
  public Response created(LiveGame live) {
    return Response.fromResponse(opened(live)).status(Response.Status.CREATED).build();
  }

  /** The same body with a 200, for a game that already existed. */
  public Response opened(LiveGame live) {
    return Answers.json(
        live,
        new CreateGameResponse(
            live.id(), Observation.of(live.game().knowledge()), spectatorUrl(live.id())));
  }
}
