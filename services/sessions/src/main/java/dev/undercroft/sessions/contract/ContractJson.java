package dev.undercroft.sessions.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Outcome;
import dev.undercroft.sessions.games.GameLists.Summary;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.sessions.requests.Answers;
import dev.undercroft.views.wire.ObservationJson;
import dev.undercroft.views.wire.OutcomeJson;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The contract's answers. Clients fail on any field beyond these. */
@Singleton
class ContractJson {
  private final String spectate;

  ContractJson(@ConfigProperty(name = "undercroft.public-url") String publicUrl) {
    this.spectate = publicUrl.replaceFirst("/+$", "") + "/spectate/";
  }

  static Response state(LiveGame live) {
    return Answers.json(live, ObservationJson.answer(live.game().knowledge()));
  }

  static Response abandoned(LiveGame live) {
    return Answers.json(
        live,
        Answers.object()
            .put("gameId", live.id().toString())
            .put("status", "abandoned")
            .put("floor", live.game().floor())
            .put("turns", live.game().turn()));
  }

  Response created(LiveGame live) {
    String observation = new String(ObservationJson.bytes(live.game().knowledge()), UTF_8);
    ObjectNode body =
        Answers.object()
            .put("gameId", live.id().toString())
            .putRawValue("observation", new RawValue(observation))
            .put("spectatorUrl", spectatorUrl(live.id()));
    return Response.status(201).entity(body).type(MediaType.APPLICATION_JSON_TYPE).build();
  }

  /** Of games, there is one more than the limit if the list goes on. */
  ObjectNode page(List<Summary> games, int limit) {
    ObjectNode page = Answers.object();
    ArrayNode list = page.putArray("games");
    games.stream().limit(limit).map(this::summary).forEach(list::add);
    return page.put("hasMore", games.size() > limit);
  }

  private ObjectNode summary(Summary game) {
    Ending ending = game.ending();
    Outcome outcome =
        ending == null
            ? Outcome.IN_PROGRESS
            : new Outcome.Ended(ending, game.progress().floor(), game.progress().turn());
    ObjectNode json =
        Answers.object()
            .put("gameId", game.gameId().toString())
            .put("status", OutcomeJson.status(outcome))
            .put("floorReached", game.progress().deepestFloor())
            .put("totalTurns", game.progress().turn())
            .put("startedAt", game.startedAt().toString())
            .put("spectatorUrl", spectatorUrl(game.gameId()));
    if (game.modelId() != null) {
      json.put("modelId", game.modelId());
    }
    if (ending != null && ending.completed()) {
      json.put("result", OutcomeJson.word(ending));
    }
    Instant finishedAt = game.finishedAt();
    return finishedAt == null ? json : json.put("finishedAt", finishedAt.toString());
  }

  private String spectatorUrl(UUID gameId) {
    return spectate + gameId;
  }
}
