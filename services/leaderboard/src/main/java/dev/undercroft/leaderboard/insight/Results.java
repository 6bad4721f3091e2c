package dev.undercroft.leaderboard.insight;

import dev.undercroft.leaderboard.board.Entry;
import dev.undercroft.service.storage.Entities;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads an entry's games. Results come newest first. */
@Singleton
class Results {
  private static final int GAMES_STUDIED = 2000;
  private static final String NEWEST_FIRST = " order by finishedAt desc, gameId";

  /** SQL, because it averages inside a JSON column. */
  private static final String ABILITIES =
      """
      select key, avg(value::integer)
      from (select abilities from results where entry_id = $1 and exclusion is null
            order by finished_at desc, game_id limit $2) studied, jsonb_each_text(abilities)
      group by key
      """;

  private static final String OPEN_GAMES =
      "select * from open_games where entry_id = $1 order by started_at, game_id limit 100";

  private final Entities entities;
  private final Sql sql;

  Results(Entities entities, Sql sql) {
    this.entities = entities;
    this.sql = sql;
  }

  /** Excluded games too. */
  Uni<List<EntryResult>> page(Entry entry, int offset, int limit) {
    return list("entryId = ?1", entry, offset, limit);
  }

  /** The latest games that count, which an {@link Insight} is drawn from. */
  Uni<List<EntryResult>> studied(Entry entry) {
    return list("entryId = ?1 and exclusion is null", entry, 0, GAMES_STUDIED);
  }

  /** The oldest first, since a game that is left open is what a reader looks for. */
  Uni<List<OpenGame>> open(Entry entry) {
    return sql.list(
        row -> new OpenGame(row.getUUID("game_id"), Sql.instant(row, "started_at")),
        OPEN_GAMES,
        entry.id());
  }

  /** The mean percentage for each ability that the ruleset tests, over the studied games. */
  Uni<Map<String, Double>> abilities(Entry entry) {
    return sql.list(
            row -> Map.entry(row.getString(0), row.getDouble(1)),
            ABILITIES,
            entry.id(),
            GAMES_STUDIED)
        .map(
            means ->
                means.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  private Uni<List<EntryResult>> list(String condition, Entry entry, int offset, int limit) {
    int last = (int) Math.min(Integer.MAX_VALUE, offset + (limit - 1L));
    return entities.read(
        () ->
            StoredResult.find(condition + NEWEST_FIRST, entry.id())
                .project(EntryResult.class)
                .range(offset, last)
                .list());
  }
}
