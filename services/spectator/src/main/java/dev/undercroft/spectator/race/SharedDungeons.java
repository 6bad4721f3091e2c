package dev.undercroft.spectator.race;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import dev.undercroft.engine.Seeds;
import dev.undercroft.ranking.Suite;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.spectator.catalogue.Catalogue;
import dev.undercroft.spectator.catalogue.PublicGame;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Finds games that share a dungeon. Its SQL picks ids from a bounded number of rows, and the
 * catalogue then says what may be shown of them. No query picks a running ranked or sealed game.
 */
@Singleton
class SharedDungeons {
  static final int MAX_RIVALS = 50;
  static final int RECENT_RACES = 10;

  /** What a query is charged for each seed that it looks up. */
  private static final Duration LOOKING_UP_A_SEED = Duration.ofMillis(1);

  private static final String DIGESTS =
      """
      select id, ruleset || ' ' || encode(sha256(dungeon), 'hex') || ' '
                 || encode(sha256(convert_to(coalesce(pack, ''), 'UTF8')), 'hex')
      from games join recordings on game_id = id where id = any($1)
      """;

  /** An agent keeps the seat of its first game, and is shown by its newest. An undo is a fork. */
  private static final String JOINED =
      """
      with played as (
        select id, agent_id, model_id, started_at from games own
        where seed_hash = $1 and lower($2) in (ruleset, split_part(ruleset, '@', 1))
          and not ranked and contest_id is null and trial_family is null
          and (forked_game is null
               or agent_id = (select agent_id from games where id = own.forked_game))
        order by started_at desc limit 1000)
      select (array_agg(id order by started_at desc))[1] from played
      group by agent_id, model_id order by min(started_at), agent_id, model_id limit 16
      """;

  private static final String RIVALS =
      """
      with played as (
        select id, score, turn from games
        where seed_hash = $2 and ruleset = $3 and finished_at is not null and id <> $1
        order by started_at desc limit 1000)
      select id from played join recordings theirs on game_id = id, recordings own
      where own.game_id = $1 and theirs.dungeon = own.dungeon
        and theirs.pack is not distinct from own.pack
      order by score desc, turn, id limit $4
      """;

  /** An agent's first game counts, as in a download of the suite. */
  private static final String OF_SUITE =
      """
      select id from unnest($1::text[]) with ordinality as seeds (hash, place), lateral (
        select * from (
          select distinct on (agent_id, model_id) id, score, started_at from (
            select * from games
            where seed_hash = hash and ruleset = $2 and finished_at is not null
              and forked_game is null
            order by started_at desc limit 200) played
          join recordings on game_id = id where level is null
          order by agent_id, model_id, started_at) firsts
        order by score desc, started_at limit $3) best
      order by place, started_at
      """;

  private static final String RECENT =
      """
      with played as (
        select * from games
        where finished_at is not null and not ranked and trial_family is null
          and forked_game is null and contest_id is null
        order by finished_at desc limit 500),
      seats as (
        select distinct on (ruleset, seed_hash, agent_id, model_id) played.*
        from played join recordings on game_id = id where level is null
        order by ruleset, seed_hash, agent_id, model_id, started_at desc),
      races as (
        select (array_agg(id order by started_at))[:$1] as ids, max(finished_at) as last from seats
        group by ruleset, seed_hash having count(*) > 1 and max(score) > 0
        order by last desc limit $2)
      select id from races, unnest(ids) with ordinality as seat (id, place) order by last desc, place
      """;

  private final Sql sql;
  private final Catalogue catalogue;

  SharedDungeons(Sql sql, Catalogue catalogue) {
    this.sql = sql;
    this.catalogue = catalogue;
  }

  /** Two games have the same text if they have the same rules and dungeon. It is secret. */
  Uni<Map<UUID, String>> digests(List<PublicGame> games) {
    Object ids = games.stream().map(PublicGame::gameId).toArray(UUID[]::new);
    return sql.list(row -> Map.entry(row.getUUID(0), row.getString(1)), DIGESTS, ids)
        .map(rows -> rows.stream().collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  /** Practice games on a seed, one for each agent and model, in the order of joining. */
  Uni<List<PublicGame>> joined(String ruleset, String seed, RequestCost cost) {
    cost.addCpu(LOOKING_UP_A_SEED);
    return games(JOINED, Seeds.hash(seed), ruleset);
  }

  /** Other finished games of a finished game's dungeon, best first. */
  Uni<List<PublicGame>> rivalsOf(PublicGame game, int limit, RequestCost cost) {
    cost.addCpu(LOOKING_UP_A_SEED);
    return games(RIVALS, game.gameId(), game.seedHash(), game.ruleset(), limit);
  }

  /** For each of a suite's dungeons that was played, the best finished games. */
  Uni<List<Lineup>> of(Suite suite, RequestCost cost) {
    cost.addCpu(LOOKING_UP_A_SEED.multipliedBy(suite.games()));
    Object hashes = suite.seeds().stream().map(Seeds::hash).toArray(String[]::new);
    return games(OF_SUITE, hashes, suite.ruleset(), Race.SEATS).map(SharedDungeons::lineups);
  }

  /**
   * Generated dungeons in which several agents have lately finished practice games, and one scored.
   */
  Uni<List<Lineup>> recent(RequestCost cost) {
    cost.addCpu(LOOKING_UP_A_SEED.multipliedBy(RECENT_RACES));
    return games(RECENT, Race.SEATS, RECENT_RACES).map(SharedDungeons::lineups);
  }

  private Uni<List<PublicGame>> games(String query, @Nullable Object... arguments) {
    return sql.list(row -> row.getUUID(0), query, arguments).chain(catalogue::findAll);
  }

  private static List<Lineup> lineups(List<PublicGame> games) {
    return games.stream()
        .collect(
            groupingBy(
                game -> List.of(game.ruleset(), game.seedHash()), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(Lineup::of)
        .toList();
  }
}
