package dev.undercroft.leaderboard.board;

import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Each entry's one best game. A single game is mostly luck, so these boards rank no agent. It uses
 * SQL, to take one game of each entry from an index.
 */
@Singleton
class Runs {
  enum By {
    SCORE("true", "score desc, turns"),
    SPEED("ending = 'victory'", "turns");
    private final String query;

    By(String condition, String order) {
      this.query =
          """
          select %s, run.* from %s join tallies on entry_id = entries.id and period = $2,
            lateral (
              select game_id, score, ending, floor, turns, finished_at from results
              where entry_id = entries.id and exclusion is null
                and finished_at >= $3 and finished_at < $4 and %s
              order by %4$s, finished_at, game_id limit 1) run
          where ruleset = $1 and track = $5 order by %4$s, finished_at, game_id
          """
              .formatted(Entry.COLUMNS, Entry.TABLES, condition, order);
    }
  }

  @Schema(name = "BestRun")
  record Run(
      int rank,
      UUID entryId,
      String agent,
      @Nullable String modelId,
      boolean vouched,
      boolean assisted,
      UUID gameId,
      int score,
      @Schema(enumeration = {"victory", "death", "timeout", "disconnected"}) String ending,
      int floor,
      int turns,
      Instant finishedAt) {}

  private final Sql sql;

  Runs(Sql sql) {
    this.sql = sql;
  }

  Uni<List<Run>> best(Scope scope, By by) {
    Period period = scope.period();
    return sql.list(
            row -> row,
            by.query,
            scope.ruleset(),
            period.name(),
            period.from(),
            period.until(),
            scope.track().word())
        .map(rows -> ranked(rows, scope));
  }

  private static List<Run> ranked(List<Row> rows, Scope scope) {
    List<Run> runs = new ArrayList<>();
    for (Row row : rows) {
      Entry entry = Entry.read(row);
      if (scope.includes(entry)) {
        runs.add(
            new Run(
                runs.size() + 1,
                entry.id(),
                entry.agent(),
                entry.modelId(),
                entry.vouched(),
                entry.assisted(),
                row.getUUID("game_id"),
                row.getInteger("score"),
                row.getString("ending"),
                row.getInteger("floor"),
                row.getInteger("turns"),
                Sql.instant(row, "finished_at")));
      }
    }
    return runs;
  }
}
