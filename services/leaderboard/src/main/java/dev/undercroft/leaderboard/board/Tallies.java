package dev.undercroft.leaderboard.board;

import dev.undercroft.leaderboard.board.Standing.Exclusion;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Reads the tallies that boards are made of. It uses SQL, because it reads and aggregates them in
 * bulk. No query here grows with the number of games.
 */
@Singleton
public class Tallies {
  private static final String OF_BOARD =
      """
      select %s, counts, wins, par_games, par_lead, %s,
        siblings.entries - 1 as other_entries, coalesce(open.games, 0) as open_games
      from %s join tallies on entry_id = entries.id
        join (select account_id, count(*) as entries from entries group by 1) siblings
          using (account_id)
        left join (select entry_id as id, count(*) as games from open_games group by 1) open
          on open.id = entries.id
      where ruleset = $1 and track = $2 and period = $3 order by entries.id
      """
          .formatted(Entry.COLUMNS, CallTally.COLUMNS, Entry.TABLES);
  private static final String EXCLUSIONS =
      """
      select entry_id, count(*) as total,
        (array_agg(game_id order by finished_at desc, game_id))[:20] as games,
        (array_agg(exclusion order by finished_at desc, game_id))[:20] as reasons
      from results where exclusion is not null and finished_at >= $1 and finished_at < $2
      group by entry_id
      """;
  private static final String OF_BOTS =
      """
      select bot, histogram(score, 1) as counts, count(*) filter (where victory) as wins,
        0 as par_games, 0 as par_lead,
        count(*) filter (where calls > 0) as call_games, sum(calls) as calls, sum(calls) as choices,
        sum(first_choices) as first_choices, 0 as token_games,
        0 as input_tokens, 0 as output_tokens
      from baseline_games where ruleset = $1 and track in ($2, 'any') group by bot
      """;

  record EntryTally(Entry entry, Tally tally, int otherEntries, int openGames) {
    static EntryTally read(Row row) {
      return new EntryTally(
          Entry.read(row),
          Tally.read(row),
          row.getInteger("other_entries"),
          row.getInteger("open_games"));
    }
  }

  record Exclusions(int total, List<Exclusion> latest) {
    static final Exclusions NONE = new Exclusions(0, List.of());

    static Exclusions read(Row row) {
      UUID[] games = row.getArrayOfUUIDs("games");
      String[] reasons = row.getArrayOfStrings("reasons");
      return new Exclusions(
          row.getInteger("total"),
          IntStream.range(0, games.length)
              .mapToObj(i -> new Exclusion(games[i], reasons[i]))
              .toList());
    }
  }

  private final Sql sql;

  Tallies(Sql sql) {
    this.sql = sql;
  }

  Uni<List<EntryTally>> ofBoard(Scope scope) {
    return sql.list(
        EntryTally::read, OF_BOARD, scope.ruleset(), scope.track().word(), scope.period().name());
  }

  /** Of an entry that has no game in the period, an empty tally. */
  public Uni<Tally> of(Entry entry, Period period) {
    return sql.first(
            Tally::read,
            "select * from tallies where entry_id = $1 and period = $2",
            entry.id(),
            period.name())
        .map(tally -> tally.orElse(Tally.NONE));
  }

  Uni<Map<UUID, Exclusions>> exclusions(Period period) {
    return sql.list(
            row -> Map.entry(row.getUUID("entry_id"), Exclusions.read(row)),
            EXCLUSIONS,
            period.from(),
            period.until())
        .map(Tallies::asMap);
  }

  Uni<Map<String, Tally>> ofBots(Scope scope) {
    return sql.list(
            row -> Map.entry(row.getString("bot"), Tally.read(row)),
            OF_BOTS,
            scope.ruleset(),
            scope.track().word())
        .map(Tallies::asMap);
  }

  private static <K, V> Map<K, V> asMap(List<Map.Entry<K, V>> pairs) {
    return pairs.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }
}
