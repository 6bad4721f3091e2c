package dev.undercroft.spectator.playback;

import static dev.undercroft.service.background.Workers.await;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.events.GameHeader;
import dev.undercroft.replay.Replay;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.spectator.catalogue.PublicGame;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/**
 * Reads stored games, running or finished. It uses SQL, because it gathers the turn log's rows in
 * the database and runs for every turn that is streamed.
 */
@Singleton
public class Recordings {
  private static final long CACHED_BYTES = Runtime.getRuntime().maxMemory() / 6;

  private static final String WHOLE =
      """
      select ruleset, pack, dungeon, coalesce(
          actions,
          (select string_agg(actions, '' order by turn) from turns where game_id = $1),
          '') as actions
      from recordings join games on id = game_id where game_id = $1
      """;

  /** One statement, because a game's ending moves its actions from one table to the other. */
  private static final String ACTIONS_AFTER =
      """
      select turn, recordings.actions from recordings join games on id = game_id
      where game_id = $1 and actions is not null
      union all
      select max(turn), string_agg(actions, '' order by turn) from turns
      where game_id = $1 and turn > $2 having count(*) > 0
      """;

  /** The first turn's text may be in a row that began earlier. */
  private static final String REASONING =
      """
      select turn, said from reasoning
      where game_id = $1 and turn <= $3 and turn >= (
        select coalesce(max(turn), 0) from reasoning where game_id = $1 and turn <= $2)
      """;

  private static final String LATEST_REASONING =
      """
      select turn, said from reasoning where game_id = $1 and turn in (
        select (select max(turn) from reasoning where game_id = $1 and turn <= wanted)
        from unnest($2::int[]) wanted)
      """;

  /**
   * The same for the games that a fork descends from, each with the last turn that it took over. An
   * ancestor that is hidden or deleted gives nothing.
   */
  private static final String INHERITED_REASONING =
      """
      with recursive ancestors (id, last, depth) as (
        select forked_game, least($3, forked_turn), 1 from games where id = $1
        union all
        select forked_game, least(last, forked_turn), depth + 1 from ancestors join games using (id)
        where forked_turn >= $2 and depth < 200)
      select last, reasoning.turn, said
      from ancestors join games using (id) join reasoning on game_id = id
      where not reasoning_hidden and reasoning.turn <= last and reasoning.turn >= (
        select coalesce(max(turn), 0) from reasoning where game_id = ancestors.id and turn <= $2)
      """;

  private record CacheKey(UUID gameId, boolean titleHidden) {}

  private final Sql sql;
  private final Cache<CacheKey, SeekableGame> recent =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_BYTES)
          .<CacheKey, SeekableGame>weigher((key, game) -> game.weight())
          .executor(Runnable::run)
          .expireAfterAccess(Duration.ofMinutes(10))
          .build();

  Recordings(Sql sql) {
    this.sql = sql;
  }

  /** Holds at least the turns that the game had when it was looked up. */
  public SeekableGame of(PublicGame game) {
    CacheKey key = new CacheKey(game.gameId(), game.titleHidden());
    SeekableGame seekable = recent.get(key, this::load);
    int held = seekable.lastTurn();
    if (held < game.turn()) {
      seekable.extend(held, actionsAfter(game, held));
    }
    return seekable;
  }

  /** The bytes of the games that are kept for seeking. */
  public long cachedBytes() {
    return recent.policy().eviction().orElseThrow().weightedSize().orElseThrow();
  }

  /** Secret while the game runs. */
  public Dungeon dungeonOf(PublicGame game) {
    String query = "select dungeon from recordings where game_id = $1";
    return DungeonCodec.decode(
        await(sql.first(row -> Sql.bytes(row, "dungeon"), query, game.gameId())).orElseThrow());
  }

  /** A copy that nobody else uses. */
  public SeekableGame load(UUID id) {
    return load(new CacheKey(id, false));
  }

  private SeekableGame load(CacheKey key) {
    Row row = await(sql.first(found -> found, WHOLE, key.gameId())).orElseThrow();
    var ruleset = Rulesets.load(new RulesetRef(row.getString("ruleset"), row.getString("pack")));
    byte[] packed = Sql.bytes(row, "dungeon");
    Dungeon dungeon = DungeonCodec.decode(packed);
    return new SeekableGame(
        Game.start(ruleset, key.titleHidden() ? untitled(dungeon) : dungeon),
        packed.length,
        ActionCodec.decode(Sql.bytes(row, "actions")),
        // Replacing an entry weighs it again.
        grown -> recent.asMap().replace(key, grown, grown));
  }

  /** Up to {@code limit} turns that follow a turn. */
  public List<Replay.Turn> turnsAfter(PublicGame game, int turn, int limit) {
    List<Action> later = actionsAfter(game, turn);
    return withReasoning(game, turn, later.subList(0, Math.min(limit, later.size())));
  }

  private List<Action> actionsAfter(PublicGame game, int turn) {
    return await(sql.first(row -> row, ACTIONS_AFTER, game.gameId(), turn))
        .map(row -> lastOf(Sql.bytes(row, "actions"), row.getInteger("turn") - turn))
        .orElse(List.of());
  }

  /** Joins the actions that follow a turn with what was said, unless an admin has hidden that. */
  public List<Replay.Turn> withReasoning(PublicGame game, int turn, List<Action> actions) {
    Map<Integer, String> said = reasoning(game, turn + 1, turn + actions.size());
    List<Replay.Turn> turns = new ArrayList<>(actions.size());
    for (Action action : actions) {
      turns.add(new Replay.Turn(action, said.get(turn + turns.size() + 1)));
    }
    return turns;
  }

  /** What was said with these turns, and maybe their neighbours, by turn. */
  public Map<Integer, String> reasoning(PublicGame game, int first, int last) {
    Map<Integer, String> said = new HashMap<>();
    if (!game.reasoningHidden() && first <= last) {
      await(sql.list(row -> row, REASONING, game.gameId(), first, last))
          .forEach(row -> TextRuns.read(row.getInteger("turn"), Sql.bytes(row, "said"), said));
      GameHeader.ForkPoint fork = game.forkedFrom();
      if (fork != null && first <= fork.turn()) {
        await(sql.list(row -> row, INHERITED_REASONING, game.gameId(), first, last))
            .forEach(row -> said.putAll(inherited(row)));
      }
    }
    return said;
  }

  /** For each of these turns, the last thing said by then, unless an admin has hidden it. */
  public Map<Integer, String> latestReasoning(PublicGame game, List<Integer> turns) {
    if (game.reasoningHidden()) {
      return Map.of();
    }
    TreeMap<Integer, String> said = new TreeMap<>();
    await(sql.list(row -> row, LATEST_REASONING, game.gameId(), turns.toArray(Integer[]::new)))
        .forEach(row -> TextRuns.read(row.getInteger("turn"), Sql.bytes(row, "said"), said));
    Map<Integer, String> latest = new HashMap<>();
    for (int turn : turns) {
      Map.Entry<Integer, String> last = said.floorEntry(turn);
      if (last != null) {
        latest.put(turn, last.getValue());
      }
    }
    return latest;
  }

  /** A row may run on past the fork. */
  private static Map<Integer, String> inherited(Row row) {
    var texts = new TreeMap<Integer, String>();
    TextRuns.read(row.getInteger("turn"), Sql.bytes(row, "said"), texts);
    return texts.headMap(row.getInteger("last"), true);
  }

  /** A level's title names its floor too, and so turns up in the log and in pictures. */
  private static Dungeon untitled(Dungeon dungeon) {
    List<FloorMap> floors =
        dungeon.floors().stream()
            .map(
                floor ->
                    floor.name().equals(dungeon.title())
                        ? floor.renamed(PublicGame.HIDDEN_TITLE)
                        : floor)
            .toList();
    return new Dungeon(
        dungeon.seed(), PublicGame.HIDDEN_TITLE, dungeon.options(), floors, dungeon.trial());
  }

  private static List<Action> lastOf(byte[] packed, int count) {
    List<Action> actions = ActionCodec.decode(packed);
    return actions.subList(actions.size() - count, actions.size());
  }
}
