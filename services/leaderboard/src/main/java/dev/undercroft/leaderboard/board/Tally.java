package dev.undercroft.leaderboard.board;

import dev.undercroft.ranking.Histogram;
import io.vertx.sqlclient.Row;
import java.util.Arrays;

/**
 * What a board knows of some games.
 *
 * @param parLead the sum of score minus par over the {@code parGames} that have a par
 */
public record Tally(Histogram scores, int wins, int parGames, long parLead, CallTally calls) {
  static final Tally NONE = new Tally(Histogram.ofScores(), 0, 0, 0, CallTally.NONE);

  static Tally read(Row row) {
    int[] counts =
        Arrays.stream(row.getArrayOfIntegers("counts")).mapToInt(Integer::intValue).toArray();
    return new Tally(
        Histogram.ofScoreCounts(counts),
        row.getInteger("wins"),
        row.getInteger("par_games"),
        row.getLong("par_lead"),
        CallTally.read(row));
  }

  Tally plus(Tally other) {
    return new Tally(
        scores.plus(other.scores),
        wins + other.wins,
        parGames + other.parGames,
        parLead + other.parLead,
        calls.plus(other.calls));
  }
}
