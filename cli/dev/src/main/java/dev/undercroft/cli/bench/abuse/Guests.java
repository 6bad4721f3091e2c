package dev.undercroft.cli.bench.abuse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.bench.abuse.Abuser.Call;
import dev.undercroft.cli.bench.stack.BenchArena;
import dev.undercroft.cli.system.Http;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The guests of one address. Each game gets a new one, so that no quota of games is reached. */
final class Guests {
  static final Map<String, String> WAIT = Map.of("action", "wait");

  /** A guest's game. */
  record Game(Http owner, String id) {
    Call get(String route) {
      return Call.get(owner, path(route));
    }

    Call post(String route, Map<String, ?> body) {
      return Call.post(owner, path(route), body);
    }

    /** Plays one action many times in one request. */
    Call play(int turns, Map<String, String> action) {
      return post(
          "/input", Map.of("actions", Collections.nCopies(turns, action), "format", "text"));
    }

    private String path(String route) {
      return BenchArena.GAMES + "/" + id + route;
    }
  }

  private final Http visitor;
  private final Abuser abuser;
  private final List<Game> games = new ArrayList<>();

  Guests(Http visitor, Abuser abuser) {
    this.visitor = visitor;
    this.abuser = abuser;
  }

  Http newGuest() {
    JsonNode guest = abuser.insist(Call.post(visitor, "/api/guests", Map.of()));
    return visitor.bearer(guest.path("key").asText());
  }

  Game start(String level) {
    Http guest = newGuest();
    return keep(guest, abuser.insist(create(guest, level)));
  }

  /** Nothing if it is refused. */
  Optional<Game> tryToStart(String level) {
    Http guest = newGuest();
    return abuser.ask(create(guest, level)).map(created -> keep(guest, created));
  }

  /** One that is refused is left to time out. */
  void abandonAll() {
    games.forEach(game -> abuser.ask(game.post("/abandon", Map.of()).expecting(200, 409)));
  }

  static Call create(Http guest, String level) {
    return Call.post(guest, BenchArena.GAMES, Map.of("level", level));
  }

  private Game keep(Http guest, JsonNode created) {
    Game game = new Game(guest, created.path("gameId").asText());
    games.add(game);
    return game;
  }
}
