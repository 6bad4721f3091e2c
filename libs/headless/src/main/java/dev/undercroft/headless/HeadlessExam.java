package dev.undercroft.headless;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.Track;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.ranking.exam.NextTrial;
import dev.undercroft.ranking.exam.Ratings;
import dev.undercroft.ranking.exam.Subject;
import dev.undercroft.ranking.exam.TrialResult;
import dev.undercroft.trials.Trials;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An exam in this process. The same seed and results deal the same trials. Not thread-safe. */
public final class HeadlessExam {
  /**
   * A trial of the exam.
   *
   * @param number from 1
   */
  public record Dealt(int number, String family, int level, String seed, HeadlessGame game) {}

  private final String seed;
  private final @Nullable String modelId;
  private final List<TrialResult> results;
  private final Consumer<HeadlessGame> onEnd;
  private @Nullable Dealt open;

  public HeadlessExam(String seed) {
    this(seed, null, List.of(), ended -> {});
  }

  HeadlessExam(
      String seed,
      @Nullable String modelId,
      List<TrialResult> soFar,
      Consumer<HeadlessGame> onEnd) {
    this.seed = seed;
    this.modelId = modelId;
    this.results = new ArrayList<>(soFar);
    this.onEnd = onEnd;
  }

  /** The trial that is still open, or else a new one. Empty when the exam is over. */
  public Optional<Dealt> next() {
    if (open() == null) {
      open = Exam.next(Subject.all(), results).map(this::deal).orElse(null);
    }
    return Optional.ofNullable(open);
  }

  /** Of the trials that have ended, in order. */
  public List<TrialResult> results() {
    recordAnEnd();
    return List.copyOf(results);
  }

  public Ratings ratings() {
    return Exam.rate(Subject.all(), results());
  }

  @Nullable String modelId() {
    return modelId;
  }

  @Nullable Dealt open() {
    recordAnEnd();
    return open;
  }

  private Dealt deal(NextTrial trial) {
    int number = results.size() + 1;
    String trialSeed = Exam.seedOf(seed, number);
    var source = Trials.source(trial.family(), trial.level(), trialSeed);
    var game = HeadlessGame.start(Rulesets.trials(), source, Track.BARE, modelId, onEnd);
    return new Dealt(number, trial.family(), trial.level(), trialSeed, game);
  }

  private void recordAnEnd() {
    if (open != null && open.game().known().outcome() instanceof Outcome.Ended ended) {
      results.add(new TrialResult(open.family(), open.level(), ended.ending() == Ending.VICTORY));
      open = null;
    }
  }
}
