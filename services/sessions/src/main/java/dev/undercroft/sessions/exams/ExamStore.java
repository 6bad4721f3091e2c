package dev.undercroft.sessions.exams;

import dev.undercroft.engine.Ending;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Stores exams. It is SQL because two copies may insert one at once, and reads join the games. */
@Singleton
class ExamStore {
  /** An exam, and how many of its trials have ended. */
  record Listed(StoredExam exam, int trialsPlayed, @Nullable UUID openGameId) {}

  private final Sql sql;

  ExamStore(Sql sql) {
    this.sql = sql;
  }

  /** Also the answer about another agent's exam, which must look the same. */
  static ApiError notFound() {
    return ApiError.of(404, "No such exam. GET /api/agent/exams lists yours.");
  }

  /** Gives the exam that is stored under the id: this one, unless another was first. */
  Uni<StoredExam> insert(StoredExam exam) {
    return sql.run(
            """
            insert into exam (id, account_id, agent_id, model_id, ruleset, seed, started_at, request_hash)
            values ($1, $2, $3, $4, $5, $6, $7, $8) on conflict do nothing
            """,
            exam.id(),
            exam.accountId(),
            exam.agentId(),
            exam.modelId(),
            RulesetRef.TRIALS.id(),
            exam.seed(),
            exam.startedAt(),
            exam.requestHash())
        .chain(() -> get(exam.id(), exam.agentId()));
  }

  Uni<StoredExam> get(UUID examId, UUID agentId) {
    return sql.first(
            ExamStore::exam, "select * from exam where id = $1 and agent_id = $2", examId, agentId)
        .map(found -> found.orElseThrow(ExamStore::notFound));
  }

  /** In the order that they were dealt. Only the last can be open. */
  Uni<List<DealtTrial>> trialsOf(StoredExam exam) {
    return sql.list(
        ExamStore::trial,
        """
        select id, exam_number, body as family, level_index, ending, request_hash
        from game join document on hash = level
        where exam = $1 order by exam_number
        """,
        exam.id());
  }

  /** Newest first. */
  Uni<List<Listed>> ofAgent(UUID agentId, int limit, int offset) {
    return sql.list(
        row -> new Listed(exam(row), row.getInteger("played"), row.getUUID("open_game")),
        """
        select page.*,
          (select count(ending) from game where game.exam = page.id) as played,
          (select game.id from game where game.exam = page.id and ending is null) as open_game
        from (select * from exam where agent_id = $1 order by started_at desc, id limit $2 offset $3) page
        order by started_at desc, id
        """,
        agentId,
        limit,
        offset);
  }

  private static StoredExam exam(Row row) {
    return new StoredExam(
        row.getUUID("id"),
        row.getUUID("account_id"),
        row.getUUID("agent_id"),
        row.getString("model_id"),
        row.getString("seed"),
        Sql.instant(row, "started_at"),
        row.getLong("request_hash"));
  }

  private static DealtTrial trial(Row row) {
    String ending = row.getString("ending");
    return new DealtTrial(
        row.getUUID("id"),
        row.getInteger("exam_number"),
        row.getString("family"),
        row.getInteger("level_index"),
        ending == null ? null : Ending.valueOf(ending),
        row.getLong("request_hash"));
  }
}
