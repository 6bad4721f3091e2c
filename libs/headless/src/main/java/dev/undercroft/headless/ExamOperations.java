package dev.undercroft.headless;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.ranking.exam.Ratings;
import dev.undercroft.ranking.exam.Subject;
import dev.undercroft.ranking.exam.TrialResult;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.wire.InvalidFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The JSON requests about exams. The answers have the shapes of the server's. */
final class ExamOperations {
  static final int MAX_EXAMS = 1_000;

  /** An exam, and the last of its trials that was given an id. */
  private static final class Held {
    final HeadlessExam exam;
    int number;
    @Nullable String gameId;

    Held(HeadlessExam exam) {
      this.exam = exam;
    }
  }

  private final Map<String, Held> exams = new HashMap<>();
  private final Consumer<HeadlessGame> onEnd;
  private final Function<HeadlessGame, String> hold;
  private long created;

  /**
   * @param hold makes a game playable, and gives its id
   */
  ExamOperations(Consumer<HeadlessGame> onEnd, Function<HeadlessGame, String> hold) {
    this.onEnd = onEnd;
    this.hold = hold;
  }

  /** Adds the families of trials to an answer. */
  static ObjectNode withFamilies(ObjectNode answer) {
    ArrayNode families = answer.putArray("families");
    for (Family family : Trials.FAMILIES) {
      families
          .addObject()
          .put("family", family.name())
          .put("ability", family.ability().word())
          .put("levels", family.levels())
          .put("summary", family.summary());
    }
    return answer;
  }

  ObjectNode create(Request request) {
    if (exams.size() >= MAX_EXAMS) {
      throw new Refusal(429, MAX_EXAMS + " exams are held: free some with {\"op\":\"forget\"}.");
    }
    String seed = request.seed();
    var exam = new HeadlessExam(seed, request.text("modelId"), results(request.json()), onEnd);
    created++;
    String id = "exam-" + created;
    exams.put(id, new Held(exam));
    return object().put("examId", id).put("seed", seed);
  }

  ObjectNode next(Request request) {
    Held held = held(request);
    HeadlessExam.Dealt trial = held.exam.next().orElse(null);
    if (trial == null) {
      return object().put("done", true);
    }
    if (held.number != trial.number()) {
      held.gameId = hold.apply(trial.game());
      held.number = trial.number();
    }
    return Operations.state(trial.game().known())
        .put("gameId", held.gameId)
        .put("family", trial.family())
        .put("level", trial.level())
        .put("seed", trial.seed())
        .put("number", trial.number());
  }

  ObjectNode rating(Request request) {
    Held held = held(request);
    List<TrialResult> results = held.exam.results();
    HeadlessExam.Dealt open = held.exam.open();
    Ratings ratings = held.exam.ratings();
    return object()
        .put("examId", request.text("examId"))
        .put("modelId", held.exam.modelId())
        .put("status", Exam.status(results.size()))
        .put("trialsPlayed", results.size())
        .put("trialsTotal", Exam.TRIALS)
        .putPOJO("rating", ratings.overall())
        .putPOJO("abilities", ratings.abilitiesByName())
        .putPOJO("families", ratings.families())
        .put("openGameId", open != null && open.number() == held.number ? held.gameId : null)
        .putPOJO("results", results);
  }

  ObjectNode forget(Request request) {
    held(request);
    exams.remove(request.text("examId"));
    return object().put("examId", request.text("examId"));
  }

  /** A forgotten trial can never be passed, so its exam counts it as abandoned. */
  void abandonTrial(String gameId) {
    for (Held held : exams.values()) {
      HeadlessExam.Dealt open = gameId.equals(held.gameId) ? held.exam.open() : null;
      if (open != null && open.number() == held.number) {
        open.game().abandon();
      }
    }
  }

  private Held held(Request request) {
    if (request.text("examId") == null) {
      throw new InvalidFields("examId", "is required");
    }
    Held held = exams.get(request.text("examId"));
    if (held == null) {
      throw new Refusal(404, "No such exam.");
    }
    return held;
  }

  private static List<TrialResult> results(JsonNode request) {
    JsonNode listed = request.path("results");
    if (request.hasNonNull("results") && (!listed.isArray() || listed.size() > Exam.TRIALS)) {
      throw new InvalidFields("results", "must be a list of at most " + Exam.TRIALS + " results");
    }
    List<TrialResult> results = new ArrayList<>();
    for (JsonNode json : listed) {
      if (!List.of("family", "level", "passed").stream().allMatch(json::hasNonNull)) {
        throw new InvalidFields("results", "must each have family, level and passed");
      }
      Request result = new Request(json);
      String[] names = Subject.all().stream().map(Subject::family).toArray(String[]::new);
      Family family = Trials.family(result.oneOf("family", names));
      results.add(
          new TrialResult(
              family.name(), result.number("level", 1, family.levels()), result.flag("passed")));
    }
    return results;
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
