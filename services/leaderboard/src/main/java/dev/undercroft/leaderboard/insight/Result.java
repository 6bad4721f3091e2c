package dev.undercroft.leaderboard.insight;

import dev.undercroft.service.storage.Sql;
import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One verified game.
 *
 * @param par the explorer's score on the same dungeon, once it has played
 * @param misses how many of the agent's inputs could not be read
 * @param exclusion an admin's reason why it does not count
 */
record Result(
    UUID gameId,
    Instant finishedAt,
    int score,
    @Nullable Integer par,
    String ending,
    @Nullable String causeOfDeath,
    int floor,
    int turns,
    boolean assisted,
    int misses,
    String seed,
    @Nullable String exclusion) {
  static final String COLUMNS =
      "game_id, finished_at, score, par, ending, cause_of_death, floor, turns, assisted, misses, seed, exclusion";

  static Result read(Row row) {
    return new Result(
        row.getUUID("game_id"),
        Sql.instant(row, "finished_at"),
        row.getInteger("score"),
        row.getInteger("par"),
        row.getString("ending"),
        row.getString("cause_of_death"),
        row.getInteger("floor"),
        row.getInteger("turns"),
        row.getBoolean("assisted"),
        row.getInteger("misses"),
        row.getString("seed"),
        row.getString("exclusion"));
  }
}
