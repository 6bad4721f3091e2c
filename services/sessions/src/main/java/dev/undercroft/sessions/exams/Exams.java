package dev.undercroft.sessions.exams;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.ranking.exam.Rating;
import dev.undercroft.ranking.exam.Ratings;
import dev.undercroft.ranking.exam.Subject;
import dev.undercroft.ranking.exam.TrialResult;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.sessions.contract.GameLinks;
import dev.undercroft.sessions.dungeons.SecretSeeds;
import dev.undercroft.sessions.play.GameWorkers;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.sessions.requests.AgentRequest;
import dev.undercroft.sessions.turnlog.RequestId;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Starts, continues and rates exams, each for its own agent alone. */
@Singleton
class Exams {
  record ExamStarted(UUID examId, String examUrl) {}

  record AgentExam(
      @JsonUnwrapped ExamSummary summary,
      Rating rating,
      Map<String, Rating> abilities,
      Map<String, Rating> families) {}

  record AgentExamList(List<ExamSummary> exams, boolean hasMore) {}

  private final ExamStore store;
  private final Dealer dealer;
  private final SecretSeeds seeds;
  private final GameWorkers workers;
  private final GameLinks links;

  Exams(ExamStore store, Dealer dealer, SecretSeeds seeds, GameWorkers workers, GameLinks links) {
    this.store = store;
    this.dealer = dealer;
    this.seeds = seeds;
    this.workers = workers;
    this.links = links;
  }

  Uni<ExamStarted> start(AgentRequest request, RequestId id, @Nullable String modelId) {
    Caller caller = request.caller();
    requireRanked(caller);
    UUID examId = request.newGameId();
    return seeds
        .next()
        .map(
            seed ->
                new StoredExam(
                    examId,
                    caller.accountId(),
                    caller.agentId(),
                    modelId,
                    seed,
                    LiveGame.now(),
                    id.hash()))
        .chain(store::insert)
        .invoke(stored -> id.requireSameAs(stored.requestHash()))
        .replaceWith(new ExamStarted(examId, links.examUrl(examId)));
  }

  /** The key is checked again, or an agent's practice key could deal a trial that never counts. */
  Uni<Response> next(AgentRequest request, String examId) {
    return own(request, examId)
        .invoke(() -> requireRanked(request.caller()))
        .chain(exam -> dealer.next(exam, request));
  }

  Uni<AgentExam> rated(AgentRequest request, String examId) {
    return own(request, examId)
        .chain(
            exam ->
                store
                    .trialsOf(exam)
                    .chain(dealt -> workers.heavy(request.cost(), () -> rate(exam, dealt))));
  }

  Uni<AgentExamList> list(Caller caller, int limit, int offset) {
    return store
        .ofAgent(caller.agentId(), limit + 1, offset)
        .map(
            found ->
                new AgentExamList(
                    found.stream()
                        .limit(limit)
                        .map(each -> summary(each.exam(), each.trialsPlayed(), each.openGameId()))
                        .toList(),
                    found.size() > limit));
  }

  private Uni<StoredExam> own(AgentRequest request, String examId) {
    if (!Ids.isId(examId)) {
      throw ExamStore.notFound();
    }
    return store.get(UUID.fromString(examId), request.caller().agentId());
  }

  private AgentExam rate(StoredExam exam, List<DealtTrial> dealt) {
    List<TrialResult> results = DealtTrial.resultsOf(dealt);
    Ratings ratings = Exam.rate(Subject.all(), results);
    UUID open =
        dealt.stream().filter(DealtTrial::isOpen).map(DealtTrial::gameId).findAny().orElse(null);
    return new AgentExam(
        summary(exam, results.size(), open),
        ratings.overall(),
        ratings.abilitiesByName(),
        ratings.families());
  }

  private ExamSummary summary(StoredExam exam, int played, @Nullable UUID openGameId) {
    return ExamSummary.of(exam, played, openGameId, links.examUrl(exam.id()));
  }

  private static void requireRanked(Caller caller) {
    if (caller.practice() || caller.guest()) {
      throw ApiError.of(
          403,
          "An exam is ranked, so a practice key or a guest cannot take one. Any key can play single trials.");
    }
  }
}
