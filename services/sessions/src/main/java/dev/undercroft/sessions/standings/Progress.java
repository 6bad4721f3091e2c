package dev.undercroft.sessions.standings;

import static java.util.Objects.requireNonNullElse;

import dev.undercroft.engine.Ending;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.contests.StoredContest;
import dev.undercroft.views.wire.OutcomeJson;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads how far a contest's games have got. Every score that is shown comes from here, so a freeze
 * holds on every route.
 */
@Singleton
class Progress {
  record Played(UUID entrantId, @Nullable String modelId, ContestGame game) {}

  private static final String GAMES =
      """
      select id, entrant, model_id, contest_number, last.*
      from game left join lateral (
        select turn, deepest_floor, score, turn_log.ending from turn_log
        where turn_log.game = game.id and at < coalesce($2::timestamptz, 'infinity')
        order by sequence desc limit 1) last on true
      where contest = $1 and started_at < coalesce($2::timestamptz, 'infinity')
      order by contest_number
      """;

  private final Sql sql;

  Progress(Sql sql) {
    this.sql = sql;
  }

  /** In the order of their dungeons. */
  Uni<List<Played>> of(StoredContest contest) {
    return sql.list(
        row ->
            new Played(
                row.getUUID("entrant"), row.getString("model_id"), game(row, contest.closed())),
        GAMES,
        contest.id(),
        contest.hiddenFrom());
  }

  /** The entrants of whose games an admin has hidden any. It can change after the close. */
  Uni<Set<UUID>> withHiddenText(StoredContest contest) {
    return sql.list(
            row -> row.getUUID(0),
            "select entrant from hidden_text join game on id = hidden_text.game where contest = $1 and hidden",
            contest.id())
        .map(Set::copyOf);
  }

  private static ContestGame game(Row row, boolean closed) {
    String ending = row.getString("ending");
    return new ContestGame(
        row.getUUID("id"),
        row.getInteger("contest_number"),
        ending != null,
        requireNonNullElse(row.getInteger("turn"), 0),
        requireNonNullElse(row.getInteger("deepest_floor"), 1),
        requireNonNullElse(row.getInteger("score"), 0),
        closed && ending != null ? OutcomeJson.word(Ending.valueOf(ending)) : null);
  }
}
