package dev.undercroft.gateway.mcp;

import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells a model that its new game is a contest's. With a tied key it has no other way to know. The
 * title is left out, because another person wrote it.
 */
final class ContestNotice {
  private ContestNotice() {}

  /** Empty for an ordinary game, and if sessions does not answer: the game exists all the same. */
  static Future<String> of(GameCalls calls, @Nullable String named, String gameId) {
    return Future.succeededFuture()
        .compose(unused -> calls.contest(named))
        .map(found -> found.flatMap(own -> about(gameId, own)).orElse(""))
        .otherwise("");
  }

  private static Optional<String> about(String gameId, JsonObject own) {
    return own.getJsonArray("games").stream()
        .map(JsonObject.class::cast)
        .filter(game -> gameId.equals(game.getString("gameId")))
        .findFirst()
        .map(game -> text(game.getInteger("number"), own.getJsonObject("contest")));
  }

  private static String text(int number, JsonObject contest) {
    int games = contest.getInteger("games");
    return """
        This is dungeon %d of %d in a contest that closes at %s. You get one try at each.%s
        Its ruleset is %s and its track %s. The game is sealed until the close, and the standings are at %s
        """
        .formatted(
            number,
            games,
            contest.getString("closesAt"),
            number < games ? " Call new_game in the same way for the next." : "",
            contest.getString("ruleset"),
            contest.getString("track"),
            contest.getString("contestUrl"));
  }
}
