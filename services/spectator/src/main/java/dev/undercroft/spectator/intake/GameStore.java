package dev.undercroft.spectator.intake;

import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.ContestTag;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameHeader;
import dev.undercroft.events.GameStarted;
import dev.undercroft.events.TrialTag;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The intake's writes. They use SQL, because one statement stores the turns of a whole batch of
 * games, and each is conditional on what is stored: two copies that get the same records during a
 * rebalance store them once.
 */
@Singleton
class GameStore {
  private static final String START =
      """
      with agent as (
        insert into agents (id, name) values ($2, $3) on conflict do nothing),
      game as (
        insert into games (id, agent_id, model_id, ruleset, title, human, ranked, seed_hash,
                           forked_game, forked_turn, started_at, track, guest,
          trial_family, trial_level, exam_id, trial_number,
                           contest_id, entrant_id, contest_number, replaces)
        values ($1, $2, $4, $5, $6, $7, $8, $9, $10, $11, $12, $15, $16, $17, $18, $19, $20,
                $21, $22, $23, $24)
        on conflict do nothing returning id)
      insert into recordings (game_id, dungeon, pack) select id, $13, $14 from game
      """;

  private static final String APPEND =
      """
      with moved as (
        update games
        set next_sequence = new.next_sequence, turn = new.turn, floor = new.floor,
            reasoning_bytes = new.reasoning_bytes, calls = new.calls, call_bytes = new.call_bytes
        from unnest($1::uuid[], $2::int[], $3::int[], $4::int[], $5::int[], $6::int[], $7::bytea[],
                    $8::int[], $9::int[], $10::int[], $11::int[], $12::text[])
          as new (id, follows, next_sequence, turn, floor, reasoning_bytes, actions,
                  calls, call_bytes, first_call, first_call_turn, lines)
        where games.id = new.id and games.next_sequence = new.follows and finished_at is null
        returning new.id, new.turn, new.actions, new.first_call, new.first_call_turn, new.lines),
      played as (
        insert into turns select id, turn, actions from moved where actions <> ''),
      called as (
        insert into calls (game_id, call, turn, lines)
        select id, first_call, first_call_turn, lines from moved where lines <> ''),
      texts as (
        insert into call_texts
        select * from unnest($13::uuid[], $14::int[], $15::bytea[]) as new (id, call, said)
        where id in (select id from moved))
      insert into reasoning
      select * from unnest($16::uuid[], $17::int[], $18::bytea[]) as new (id, turn, said)
      where id in (select id from moved)
      """;

  private static final String FINISH =
      """
      with ended as (
        update games
        set next_sequence = $2 + 1, finished_at = $3, ending = $4, cause_of_death = $5, score = $6,
            seed = $7, floor = $8,
            cause_due = case when $4::text = 'DEATH' and $5::text is null then now() end
        where id = $1 and next_sequence = $2 and finished_at is null
        returning id),
      folded as (
        delete from turns where game_id in (select id from ended)),
      scattered as (
        delete from calls where game_id in (select id from ended) returning *),
      merged as (
        insert into calls (game_id, call, turn, lines)
        select game_id, min(call), min(turn), string_agg(lines, '' order by call)
        from scattered group by game_id, call / 500)
      update recordings
      set actions = $9, level = $10, level_index = $11, state_hash = $12, assisted = $13
      where game_id in (select id from ended)
      """;

  private static final String RENAME =
      """
      insert into agents (id, name, renamed_at) values ($1, $2, $3)
      on conflict (id) do update set name = excluded.name, renamed_at = excluded.renamed_at
      where agents.renamed_at <= excluded.renamed_at
      """;

  private record TextRow(UUID gameId, int first, Buffer text) {}

  private final Sql sql;

  GameStore(Sql sql) {
    this.sql = sql;
  }

  Uni<List<LogPosition>> positions(Collection<UUID> ids) {
    Object array = ids.toArray(UUID[]::new);
    return sql.list(
        row ->
            new LogPosition(
                row.getUUID(0),
                row.getInteger(1),
                row.getInteger(2),
                row.getInteger(3),
                row.getInteger(4),
                row.getInteger(5),
                row.getBoolean(6)),
        "select id, next_sequence, turn, reasoning_bytes, calls, call_bytes, finished_at is not null"
            + " from games where id = any($1)",
        array);
  }

  Uni<Void> start(GameStarted started, String title) {
    GameHeader header = started.header();
    GameHeader.ForkPoint fork = header.forkedFrom();
    TrialTag trial = header.trial();
    ContestTag contest = header.contest();
    return sql.run(
        START,
        header.gameId(),
        header.agentId(),
        storable(header.agent()),
        storable(header.modelId()),
        header.ruleset().id(),
        storable(title),
        header.human(),
        header.ranked(),
        header.seedHash(),
        fork == null ? null : fork.gameId(),
        fork == null ? null : fork.turn(),
        header.startedAt(),
        started.dungeon(),
        header.ruleset().pack(),
        header.track().name(),
        header.guest(),
        trial == null ? null : storable(trial.family()),
        trial == null ? null : trial.level(),
        trial == null ? null : trial.examId(),
        trial == null ? 0 : trial.number(),
        contest == null ? null : contest.contestId(),
        contest == null ? null : contest.entrantId(),
        contest == null ? null : contest.number(),
        started.replaces());
  }

  Uni<Void> append(List<GameBatch> games) {
    List<TextRow> texts = textRows(games, game -> game.calls().texts());
    List<TextRow> said = textRows(games, GameBatch::reasoning);
    return sql.run(
        APPEND,
        column(games, game -> game.stored().gameId(), UUID[]::new),
        column(games, game -> game.stored().nextSequence(), Integer[]::new),
        column(games, game -> game.reached().nextSequence(), Integer[]::new),
        column(games, game -> game.reached().turn(), Integer[]::new),
        column(games, GameBatch::floor, Integer[]::new),
        column(games, game -> game.reached().reasoningBytes(), Integer[]::new),
        column(games, GameBatch::actions, Buffer[]::new),
        column(games, game -> game.reached().calls(), Integer[]::new),
        column(games, game -> game.reached().callBytes(), Integer[]::new),
        column(games, game -> game.stored().calls(), Integer[]::new),
        column(games, game -> game.calls().firstTurn(), Integer[]::new),
        column(games, game -> Sql.storable(game.calls().lines()), String[]::new),
        column(texts, TextRow::gameId, UUID[]::new),
        column(texts, TextRow::first, Integer[]::new),
        column(texts, TextRow::text, Buffer[]::new),
        column(said, TextRow::gameId, UUID[]::new),
        column(said, TextRow::first, Integer[]::new),
        column(said, TextRow::text, Buffer[]::new));
  }

  private static List<TextRow> textRows(
      List<GameBatch> games, Function<GameBatch, Map<Integer, Buffer>> runs) {
    List<TextRow> rows = new ArrayList<>();
    for (GameBatch game : games) {
      runs.apply(game)
          .forEach((first, text) -> rows.add(new TextRow(game.stored().gameId(), first, text)));
    }
    return rows;
  }

  Uni<Void> finish(GameFinished finished, @Nullable String causeOfDeath) {
    return sql.run(
        FINISH,
        finished.gameId(),
        finished.sequence(),
        finished.finishedAt(),
        finished.outcome().ending().name(),
        storable(causeOfDeath),
        finished.score(),
        storable(finished.seed()),
        finished.outcome().floor(),
        finished.actions(),
        storable(finished.level()),
        finished.levelIndex(),
        finished.stateHash(),
        finished.assisted());
  }

  Uni<Void> rename(AgentRenamed renamed) {
    return sql.run(RENAME, renamed.agentId(), storable(renamed.agent()), renamed.at());
  }

  private static @Nullable String storable(@Nullable String text) {
    return text == null ? null : Sql.storable(text);
  }

  private static <R, V> Object column(List<R> rows, Function<R, V> value, IntFunction<V[]> array) {
    return rows.stream().map(value).toArray(array);
  }
}
