package dev.undercroft.leaderboard.board;

import io.vertx.sqlclient.Row;

/**
 * The sums over some games' calls.
 *
 * @param callGames how many of the games had a call
 * @param tokenGames how many reported a token
 * @param choices the calls that were no miss
 */
record CallTally(
    int callGames,
    int tokenGames,
    long calls,
    long choices,
    long firstChoices,
    double inputTokens,
    double outputTokens) {
  static final String COLUMNS =
      "call_games, token_games, calls, choices, first_choices, input_tokens, output_tokens";
  static final CallTally NONE = new CallTally(0, 0, 0, 0, 0, 0, 0);

  static CallTally read(Row row) {
    return new CallTally(
        row.getInteger("call_games"),
        row.getInteger("token_games"),
        row.getLong("calls"),
        row.getLong("choices"),
        row.getLong("first_choices"),
        row.getDouble("input_tokens"),
        row.getDouble("output_tokens"));
  }

  CallTally plus(CallTally other) {
    return new CallTally(
        callGames + other.callGames,
        tokenGames + other.tokenGames,
        calls + other.calls,
        choices + other.choices,
        firstChoices + other.firstChoices,
        inputTokens + other.inputTokens,
        outputTokens + other.outputTokens);
  }
}
