package dev.undercroft.leaderboard.intake;

import dev.undercroft.engine.Game;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameHeader;
import dev.undercroft.events.TrialTag;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.views.wire.OutcomeJson;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/**
 * Stores the trials of exams, open and ended. It uses SQL, because every statement must be
 * idempotent when copies race.
 */
@Singleton
class TrialStore implements Ledger {
  private static final String OPEN =
      """
      insert into trials (game_id, entry_id, exam_id, number, family, level, started_at)
      values ($1, $2, $3, $4, $5, $6, $7) on conflict do nothing
      """;

  /** The verified result replaces all that the start claimed. */
  private static final String ADD =
      """
      insert into trials (game_id, entry_id, exam_id, number, family, level, started_at,
        finished_at, ending, turns, seed, actions, calls, input_tokens, output_tokens)
      select $1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15
      where not exists (select from trials where seed = $11)
      on conflict (game_id) do update
        set (entry_id, exam_id, number, family, level,
            finished_at, ending, turns, seed, actions, calls, input_tokens, output_tokens) =
          ($2, $3, $4, $5, $6, $8, $9, $10, $11, $12, $13, $14, $15)
        where trials.finished_at is null
      returning game_id
      """;

  private final Sql sql;
  private final EntryStore entries;

  TrialStore(Sql sql, EntryStore entries) {
    this.sql = sql;
    this.entries = entries;
  }

  @Override
  public Uni<Void> open(GameHeader header) {
    TrialTag trial = ResultVerifier.examTrial(header);
    return entries
        .ensure(header)
        .chain(
            () ->
                sql.run(
                    OPEN,
                    header.gameId(),
                    EntryStore.idOf(header),
                    trial.examId(),
                    trial.number(),
                    trial.family(),
                    trial.level(),
                    header.startedAt()));
  }

  @Override
  public Uni<Void> close(UUID gameId) {
    return sql.run("delete from trials where game_id = $1 and finished_at is null", gameId);
  }

  @Override
  public Uni<Boolean> has(UUID gameId) {
    return sql.first(
            row -> true,
            "select 1 from trials where game_id = $1 and finished_at is not null",
            gameId)
        .map(Optional::isPresent);
  }

  @Override
  public Uni<Boolean> add(GameFinished result, Game game) {
    GameHeader header = result.header();
    TrialTag trial = ResultVerifier.examTrial(header);
    return entries
        .ensure(header)
        .chain(
            () ->
                sql.first(
                    row -> true,
                    ADD,
                    header.gameId(),
                    EntryStore.idOf(header),
                    trial.examId(),
                    trial.number(),
                    trial.family(),
                    trial.level(),
                    header.startedAt(),
                    result.finishedAt(),
                    OutcomeJson.word(result.outcome().ending()),
                    result.outcome().turns(),
                    result.seed(),
                    result.actions(),
                    result.calls().calls(),
                    result.calls().inputTokens(),
                    result.calls().outputTokens()))
        .map(Optional::isPresent);
  }
}
