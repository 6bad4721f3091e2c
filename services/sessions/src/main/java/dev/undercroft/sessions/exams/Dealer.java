package dev.undercroft.sessions.exams;

import dev.undercroft.events.TrialTag;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.ranking.exam.NextTrial;
import dev.undercroft.ranking.exam.Subject;
import dev.undercroft.sessions.contract.GameLinks;
import dev.undercroft.sessions.play.GameWorkers;
import dev.undercroft.sessions.play.LiveGames;
import dev.undercroft.sessions.requests.AgentRequest;
import dev.undercroft.sessions.start.GameOptions;
import dev.undercroft.sessions.start.GameStarter;
import dev.undercroft.sessions.start.GameStarter.StartRequest;
import dev.undercroft.sessions.turnlog.RequestId;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Deals an exam's trials. A trial's id, seed, family and level all follow from the exam and the
 * endings before it, so requests that race ask for the same game, and need no lock.
 */
@Singleton
class Dealer {
  record ExamDone(boolean done) {}

  private final ExamStore store;
  private final GameStarter starter;
  private final LiveGames games;
  private final GameWorkers workers;
  private final GameLinks links;

  Dealer(
      ExamStore store, GameStarter starter, LiveGames games, GameWorkers workers, GameLinks links) {
    this.store = store;
    this.starter = starter;
    this.games = games;
    this.workers = workers;
    this.links = links;
  }

  Uni<Response> next(StoredExam exam, AgentRequest request) {
    // All requests for the next trial are alike, so only the idempotency key marks a retry.
    long key = request.id("next", null).key();
    var id = new RequestId(key, key);
    return store
        .trialsOf(exam)
        .chain(dealt -> choose(exam, dealt, request, id))
        .chain(trial -> trial.isPresent() ? deal(exam, trial.get(), request, id) : done());
  }

  /** The trial that this request dealt before, else the open one, else a new one. */
  private Uni<Optional<TrialTag>> choose(
      StoredExam exam, List<DealtTrial> dealt, AgentRequest request, RequestId id) {
    for (DealtTrial trial : dealt) {
      if (trial.requestHash() == id.hash() || trial.isOpen()) {
        return Uni.createFrom()
            .item(
                Optional.of(
                    new TrialTag(trial.family(), trial.level(), exam.id(), trial.number())));
      }
    }
    return workers
        .light(request.cost(), () -> Exam.next(Subject.all(), DealtTrial.resultsOf(dealt)))
        .map(next -> next.map(trial -> tag(exam, trial, dealt.size() + 1)));
  }

  private Uni<Response> deal(StoredExam exam, TrialTag trial, AgentRequest request, RequestId id) {
    UUID gameId = exam.gameId(trial.number());
    GameOptions options =
        GameOptions.ofExam(exam.modelId(), Exam.seedOf(exam.seed(), trial.number()), trial);
    return starter.createUnlessTaken(
        new StartRequest<>(gameId, request.caller(), id, request.cost(), options, links::created),
        () -> games.read(request.accessTo(gameId.toString()), links::opened));
  }

  private static TrialTag tag(StoredExam exam, NextTrial trial, int number) {
    return new TrialTag(trial.family(), trial.level(), exam.id(), number);
  }

  private static Uni<Response> done() {
    return Uni.createFrom()
        .item(Response.ok(new ExamDone(true), MediaType.APPLICATION_JSON_TYPE).build());
  }
}
