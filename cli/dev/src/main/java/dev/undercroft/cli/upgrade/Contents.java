package dev.undercroft.cli.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.harness.Realm;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Http;
import java.util.List;
import java.util.Map;

/**
 * What the release put into the arena.
 *
 * @param key the person's key, which plays the games
 * @param otherKeys keys in every other state, by that state
 * @param ended the ids of the games that have ended
 * @param ranked how many of those are ranked
 */
record Contents(
    Person person,
    String key,
    Map<String, String> otherKeys,
    List<String> ended,
    List<OpenGame> open,
    int ranked) {
  static final String AGENT = "veteran";
  static final String GAMES = "/api/agent/games";

  record Person(String username, String password) {
    Http signIn(RunningStack arena) {
      return arena.http().bearer(new Realm(arena).signIn(username, password));
    }
  }

  /** A running game, whose last action was a wait with the game's id as its idempotency key. */
  record OpenGame(String kind, String id, JsonNode lastAnswer) {}

  Http agent(RunningStack arena) {
    return arena.http().bearer(key);
  }
}
