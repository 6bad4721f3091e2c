package dev.undercroft.gateway.mcp;

import io.vertx.core.Future;
import java.time.Duration;

/** Waits for a game's review, as a model should not spend its calls on polling. */
record ReviewTool(GameCalls calls) {
  private static final Duration PAUSE = Duration.ofMillis(500);

  /** Well within the minute that MCP clients wait for a tool. */
  private static final int MAX_LOOKS = 40;

  Future<String> review(String gameId) {
    return look(gameId, MAX_LOOKS);
  }

  private Future<String> look(String gameId, int looksLeft) {
    return calls
        .review(gameId)
        .compose(
            answer -> {
              if (answer.status() == 200) {
                return Future.succeededFuture(answer.text());
              }
              return looksLeft == 1
                  ? Future.succeededFuture("The review is not ready yet. Call review again.")
                  : calls.pause(PAUSE).compose(unused -> look(gameId, looksLeft - 1));
            });
  }
}
