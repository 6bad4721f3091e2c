package dev.undercroft.leaderboard.exam;

import static dev.undercroft.leaderboard.board.BoardWorkers.charged;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.leaderboard.board.Entry;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.ranking.exam.LevelCount;
import dev.undercroft.ranking.exam.Subject;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.storage.Sql;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Sums up and rates each entry's trials, and keeps the outcome until the entry's revision rises. So
 * a board reads one row an entry, and the trials of only those that have changed. It uses SQL,
 * because it aggregates. Call it through {@link BoardWorkers}.
 */
@Singleton
class Transcripts {
  static final int MAX_ENTRIES = 5000;
  static final int LISTED_EXAMS = 10;

  private static final String ENTRIES =
      "select %s, revision from %s where of_trials order by vouched desc, revision desc limit %d"
          .formatted(Entry.COLUMNS, Entry.TABLES, MAX_ENTRIES);

  private static final String COUNTS =
      """
      select family, level, count(*) filter (where ending = 'victory') as passed,
        count(*) filter (where ending <> 'victory') as failed
      from trials where entry_id = $1 and finished_at is not null and exclusion is null
      group by family, level
      """;

  private static final String TOTALS =
      """
      select count(distinct exam_id) as exams,
        count(*) filter (where finished_at is not null and exclusion is null) as trials,
        count(*) filter (where finished_at is null) as open,
        count(exclusion) as excluded,
        avg(calls) filter (where exclusion is null and calls > 0) as calls,
        avg(input_tokens) filter (where reported) as input_tokens,
        avg(output_tokens) filter (where reported) as output_tokens
      from trials,
        lateral (select exclusion is null and (input_tokens > 0 or output_tokens > 0) as reported) usage
      where entry_id = $1
      """;

  private static final String EXAMS =
      """
      select exam_id, min(started_at) as started_at, count(finished_at) as played,
        count(*) filter (where ending = 'victory') as passed
      from trials where entry_id = $1 group by exam_id order by 2 desc, exam_id limit $2
      """;

  /** What an entry's trials said at one revision. */
  record Transcript(
      long revision,
      TrialRatings ratings,
      boolean coversEveryFamily,
      TrialTotals totals,
      List<EntryExam> exams) {}

  record Examinee(Entry entry, Transcript transcript) {}

  private record Revision(Entry entry, long number) {}

  private final Sql sql;
  private final Cache<UUID, Transcript> kept =
      Caffeine.newBuilder().maximumSize(2L * MAX_ENTRIES).build();

  Transcripts(Sql sql) {
    this.sql = sql;
  }

  /** If the deadline passes, the next request goes on from the entries that were rated by then. */
  List<Examinee> all(RequestCost cost) {
    return charged(
            cost, sql.list(row -> new Revision(Entry.read(row), row.getLong("revision")), ENTRIES))
        .stream()
        .map(revision -> new Examinee(revision.entry(), transcript(revision, cost)))
        .toList();
  }

  private Transcript transcript(Revision revision, RequestCost cost) {
    UUID id = revision.entry().id();
    Transcript transcript = kept.getIfPresent(id);
    if (transcript == null || transcript.revision() < revision.number()) {
      List<LevelCount> counts = charged(cost, sql.list(Transcripts::count, COUNTS, id));
      transcript =
          new Transcript(
              revision.number(),
              TrialRatings.of(counts),
              Exam.coversEveryFamily(Subject.all(), counts),
              charged(cost, sql.first(Transcripts::totals, TOTALS, id)).orElseThrow(),
              charged(cost, sql.list(Transcripts::exam, EXAMS, id, LISTED_EXAMS)));
      kept.put(id, transcript);
    }
    return transcript;
  }

  private static LevelCount count(Row row) {
    return new LevelCount(
        row.getString("family"),
        row.getInteger("level"),
        row.getInteger("passed"),
        row.getInteger("failed"));
  }

  private static TrialTotals totals(Row row) {
    return new TrialTotals(
        row.getInteger("exams"),
        row.getInteger("trials"),
        row.getInteger("open"),
        row.getInteger("excluded"),
        perExam(row.getDouble("calls")),
        perExam(row.getDouble("input_tokens")),
        perExam(row.getDouble("output_tokens")));
  }

  private static @Nullable Double perExam(@Nullable Double perTrial) {
    return perTrial == null ? null : Math.rint(perTrial * Exam.TRIALS);
  }

  private static EntryExam exam(Row row) {
    int played = row.getInteger("played");
    return new EntryExam(
        row.getUUID("exam_id"),
        Sql.instant(row, "started_at"),
        Exam.status(played),
        played,
        row.getInteger("passed"));
  }
}
