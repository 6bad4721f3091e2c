package dev.undercroft.leaderboard.insight;

import dev.undercroft.leaderboard.board.Entry;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads an entry's games, newest first. */
@Singleton
class Results {
  private static final int GAMES_STUDIED = 2000;
  private static final String NEWEST_FIRST = " order by finished_at desc, game_id ";
  private static final String STUDIED =
      " from results where entry_id = $1 and exclusion is null"
          + NEWEST_FIRST
          + "limit "
          + GAMES_STUDIED;
  private static final String ABILITIES =
      "select key, avg(value::integer) from (select abilities"
          + STUDIED
          + ") studied, jsonb_each_text(abilities) group by key";
  private final Sql sql;

  Results(Sql sql) {
    this.sql = sql;
  }

  /** Excluded games too. */
  Uni<List<Result>> page(Entry entry, int offset, int limit) {
    return sql.list(
        Result::read,
        "select "
            + Result.COLUMNS
            + " from results where entry_id = $1"
            + NEWEST_FIRST
            + "offset $2 limit $3",
        entry.id(),
        offset,
        limit);
  }

  /** The latest games that count, which an {@link Insight} is drawn from. */
  Uni<List<Result>> studied(Entry entry) {
    return sql.list(Result::read, "select " + Result.COLUMNS + STUDIED, entry.id());
  }

  /** The mean percentage for each ability that the ruleset tests, over the studied games. */
  Uni<Map<String, Double>> abilities(Entry entry) {
    return sql.list(row -> Map.entry(row.getString(0), row.getDouble(1)), ABILITIES, entry.id())
        .map(
            means ->
                means.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }
}
