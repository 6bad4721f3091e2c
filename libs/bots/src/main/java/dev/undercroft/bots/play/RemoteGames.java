package dev.undercroft.bots.play;

import static dev.undercroft.bots.play.ArenaHttp.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.bots.Bot;
import dev.undercroft.bots.Chooser;
import dev.undercroft.bots.Decision;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Track;
import dev.undercroft.views.wire.ActionJson;
import dev.undercroft.views.wire.Observation;
import dev.undercroft.views.wire.OutcomeJson;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plays games on a server. A {@link Bot} needs only the contract's six routes. */
public final class RemoteGames {
  private static final int ALREADY_ENDED = 409;

  /** A game on the server, and the link to watch it. */
  public record Seat(String gameId, String spectatorUrl) {
    static Seat of(JsonNode game) throws IOException {
      if (!game.path("gameId").isTextual()) {
        throw new IOException("the server's answer names no game; is the address right?");
      }
      return new Seat(game.path("gameId").asText(), game.path("spectatorUrl").asText());
    }

    String path() {
      return "/games/" + gameId;
    }
  }

  private final ArenaHttp http;

  /**
   * Plays with one key.
   *
   * @param progress hears a line when a call has to be tried again
   */
  public RemoteGames(URI server, String key, Consumer<String> progress) {
    this.http = new ArenaHttp(server, key, progress);
  }

  /** Starts a game; a seed makes it practice. */
  public Seat create(String ruleset, String modelId, @Nullable String seed)
      throws IOException, InterruptedException {
    return create(ruleset, modelId, seed, null);
  }

  /** The same on a track; with none, on the key's. */
  public Seat create(String ruleset, String modelId, @Nullable String seed, @Nullable Track track)
      throws IOException, InterruptedException {
    ObjectNode request = JSON.createObjectNode().put("ruleset", ruleset).put("modelId", modelId);
    if (track != null) {
      request.put("track", track.word());
    }
    return Seat.of(http.post("/games", seed == null ? request : request.put("seed", seed)));
  }

  /** This key's part in the contest with that id. */
  public RemoteContest contest(String id) {
    return new RemoteContest(http, id);
  }

  /** The agent's games that have not ended, newest first. */
  public List<Seat> open() throws IOException, InterruptedException {
    List<Seat> seats = new ArrayList<>();
    for (JsonNode game : http.get("/games?status=in_progress").path("games")) {
      seats.add(Seat.of(game));
    }
    return seats;
  }

  /** Lets the bot play from wherever the game stands to its end, pausing after each turn. */
  public Outcome.Ended play(Seat seat, Bot bot, Duration pause)
      throws IOException, InterruptedException {
    JsonNode state = http.get(seat.path());
    while (true) {
      if (OutcomeJson.read(state.path("outcome")) instanceof Outcome.Ended ended) {
        return ended;
      }
      Observation observation = JSON.treeToValue(state.path("observation"), Observation.class);
      state = act(seat, bot.decide(observation), observation.turn());
      if (!pause.isZero()) {
        Thread.sleep(pause.toMillis());
      }
    }
  }

  /** The same for a player of the game's choices. It pauses after each input. */
  public Outcome.Ended choose(Seat seat, Chooser chooser, Duration pause)
      throws IOException, InterruptedException {
    JsonNode state = http.get(seat.path() + "/affordances");
    while (!state.path("affordances").isEmpty()) {
      boolean stalled = state.path("turnsPlayed").asInt(1) == 0;
      String id =
          stalled ? "wait" : chooser.choose(state.path("affordances").findValuesAsText("id"));
      state =
          postUnlessEnded(
              seat.path() + "/input",
              JSON.createObjectNode().put("affordance", id).put("format", "text"));
      Thread.sleep(pause.toMillis());
    }
    if (OutcomeJson.read(http.get(seat.path()).path("outcome")) instanceof Outcome.Ended ended) {
      return ended;
    }
    throw new IOException("the server offers no choice in a running game");
  }

  /** Gives the game up, unless it has ended already. */
  public void abandon(Seat seat) throws IOException, InterruptedException {
    postUnlessEnded(seat.path() + "/abandon", JSON.createObjectNode());
  }

  private JsonNode act(Seat seat, Decision decision, int turn)
      throws IOException, InterruptedException {
    ObjectNode action = ActionJson.write(decision.action(), decision.reasoning());
    return postUnlessEnded(seat.path() + "/action", action.put("expectedTurn", turn));
  }

  /** The answer, or for a game that has ended the refusal, which carries its outcome too. */
  private JsonNode postUnlessEnded(String path, JsonNode body)
      throws IOException, InterruptedException {
    try {
      return http.post(path, body);
    } catch (ArenaRefusal refusal) {
      if (refusal.status() == ALREADY_ENDED && refusal.body().has("outcome")) {
        return refusal.body();
      }
      throw refusal;
    }
  }
}
