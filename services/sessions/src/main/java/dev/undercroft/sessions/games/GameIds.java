package dev.undercroft.sessions.games;

import dev.undercroft.service.errors.ApiError;
import java.util.UUID;
import java.util.regex.Pattern;

/** Reads a game's id from a path. An id of any other shape names no game. */
public final class GameIds {
  private static final Pattern SHAPE =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private GameIds() {}

  public static UUID parse(String id) {
    if (!SHAPE.matcher(id).matches()) {
      throw notFound();
    }
    return UUID.fromString(id);
  }

  /** Also the answer about another agent's game, which must look the same. */
  public static ApiError notFound() {
    return ApiError.of(404, "No such game. GET /api/agent/games lists yours.");
  }
}
