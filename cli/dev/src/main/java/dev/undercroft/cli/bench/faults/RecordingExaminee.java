package dev.undercroft.cli.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Waiting;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Takes one exam after another, and then checks that each trial was dealt and counted once. */
final class RecordingExaminee {
  private static final String EXAMS = "/api/agent/exams";

  /** A trial takes far more CPU to make than to fail. */
  private static final Duration BETWEEN_TRIALS = Duration.ofSeconds(1);

  private final Gateways gateways;
  private final RecordingBot bot;
  private final Map<String, List<ClientHistory>> trialsByExam = new LinkedHashMap<>();
  private final List<String> violations = new ArrayList<>();

  RecordingExaminee(Gateways gateways, RecordingBot bot) {
    this.gateways = gateways;
    this.bot = bot;
  }

  void play(BooleanSupplier runIsOver) {
    do {
      JsonNode exam = gateways.post(EXAMS, Map.of("modelId", "wanderer")).expect(201).json();
      take(exam.path("examId").asText(), runIsOver);
    } while (!runIsOver.getAsBoolean());
  }

  int games() {
    return trialsByExam.values().stream().mapToInt(List::size).sum();
  }

  List<String> violations() {
    trialsByExam.forEach(
        (examId, trials) -> {
          violations.addAll(
              Checker.violationsOfReplays(trials, EvidenceCollector.replays(gateways, trials)));
          for (String path : List.of(EXAMS + "/" + examId, "/api/exams/" + examId)) {
            if (!Waiting.until(RunningStack.PATIENCE, () -> trialsPlayed(path) == trials.size())) {
              violations.add(
                  "%s counts %d trials of %d".formatted(path, trialsPlayed(path), trials.size()));
            }
          }
        });
    return violations;
  }

  private void take(String examId, BooleanSupplier runIsOver) {
    List<ClientHistory> trials = new ArrayList<>();
    trialsByExam.put(examId, trials);
    do {
      JsonNode dealt = gateways.post(EXAMS + "/" + examId + "/next", "").accepted().json();
      if (dealt.has("done")) {
        return;
      }
      int played = trialsPlayed(EXAMS + "/" + examId);
      if (played != trials.size()) {
        violations.add(
            "exam %s dealt trial %d after %d".formatted(examId, played + 1, trials.size()));
      }
      trials.add(bot.play(dealt.path("gameId").asText(), runIsOver));
      Waiting.sleep(BETWEEN_TRIALS);
    } while (!runIsOver.getAsBoolean());
  }

  private int trialsPlayed(String path) {
    return gateways.get(path).json().path("trialsPlayed").asInt();
  }
}
