package dev.undercroft.leaderboard.exam;

import static dev.undercroft.leaderboard.board.BoardWorkers.charged;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.leaderboard.board.BoardWorkers;
import dev.undercroft.leaderboard.board.Entry;
import dev.undercroft.leaderboard.board.StoredEntry;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.ranking.exam.LevelCount;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.storage.Entities;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** One exam, as far as its trials have been verified. */
@Path("/api/exams")
@Tag(name = "Leaderboard")
public class ExamResource {
  record PublicExam(
      UUID examId,
      @Schema(description = "Its entry on the Trials board.") UUID entryId,
      String agent,
      @Schema(description = "The entrant's own claim, unless `vouched`.") @Nullable String modelId,
      boolean vouched,
      Instant startedAt,
      @Schema(enumeration = {"in_progress", "finished"}) String status,
      int trialsPlayed,
      int trialsTotal,
      @Schema(description = "Over its ended trials, misses included.") int calls,
      @Schema(description = "Self-reported.") long inputTokens,
      @Schema(description = "Self-reported.") long outputTokens,
      @JsonUnwrapped TrialRatings ratings,
      List<ExamTrial> trials) {}

  private final Entities entities;
  private final BoardWorkers workers;

  /** Every viewer of an exam asks for the same ratings, until its next trial ends. */
  private final Cache<List<LevelCount>, TrialRatings> ratings =
      Caffeine.newBuilder().maximumSize(500).build();

  ExamResource(Entities entities, BoardWorkers workers) {
    this.entities = entities;
    this.workers = workers;
  }

  @GET
  @Path("{id}")
  @Operation(operationId = "getPublicExam", summary = "An exam's ratings, and each of its trials")
  @APIResponse(responseCode = "200", description = "The exam.")
  @APIResponse(
      responseCode = "404",
      description = "No such exam, or its first trial has not started.")
  public Uni<PublicExam> exam(@PathParam("id") String id, @Context HttpServerRequest request) {
    UUID examId = Ids.parse(id, "exam");
    return workers.answer(request, cost -> report(examId, cost));
  }

  private PublicExam report(UUID examId, RequestCost cost) {
    List<StoredTrial> trials = charged(cost, trialsOf(examId));
    if (trials.isEmpty()) {
      throw Ids.noSuch("exam");
    }
    StoredTrial first = trials.get(0);
    Entry entry = charged(cost, entities.read(() -> StoredEntry.withId(first.entryId))).toEntry();
    List<StoredTrial> ended = trials.stream().filter(StoredTrial::ended).toList();
    return new PublicExam(
        examId,
        entry.id(),
        entry.agent(),
        entry.modelId(),
        entry.vouched(),
        first.startedAt,
        Exam.status(ended.size()),
        ended.size(),
        Exam.TRIALS,
        ended.stream().mapToInt(trial -> trial.calls).sum(),
        ended.stream().mapToLong(trial -> trial.inputTokens).sum(),
        ended.stream().mapToLong(trial -> trial.outputTokens).sum(),
        ratings.get(counts(ended), TrialRatings::of),
        trials.stream().map(ExamTrial::of).toList());
  }

  private Uni<List<StoredTrial>> trialsOf(UUID examId) {
    return entities.read(
        () ->
            StoredTrial.<StoredTrial>find("examId = ?1 order by number, startedAt", examId)
                .range(0, Exam.TRIALS - 1)
                .list());
  }

  private static List<LevelCount> counts(List<StoredTrial> ended) {
    return ended.stream()
        .filter(trial -> trial.exclusion == null)
        .map(
            trial ->
                new LevelCount(
                    trial.family, trial.level, trial.passed() ? 1 : 0, trial.passed() ? 0 : 1))
        .toList();
  }
}
