package dev.undercroft.sessions.exams;

import dev.undercroft.engine.Ending;
import dev.undercroft.ranking.exam.TrialResult;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One of an exam's games.
 *
 * @param ending null while it is open
 * @param requestHash that of the request that dealt it
 */
record DealtTrial(
    UUID gameId, int number, String family, int level, @Nullable Ending ending, long requestHash) {

  boolean isOpen() {
    return ending == null;
  }

  /** Of those that have ended. Any ending but victory, an abandon included, is a failure. */
  static List<TrialResult> resultsOf(List<DealtTrial> trials) {
    return trials.stream()
        .filter(trial -> !trial.isOpen())
        .map(trial -> new TrialResult(trial.family, trial.level, trial.ending == Ending.VICTORY))
        .toList();
  }
}
