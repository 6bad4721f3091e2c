package dev.undercroft.leaderboard.exam;

import dev.undercroft.ranking.exam.Exam;
import java.util.Locale;

/** The leaderboard takes an exam as finished when it has verified all of its trials. */
enum ExamStatus {
  IN_PROGRESS,
  FINISHED;

  static ExamStatus after(int trialsPlayed) {
    return trialsPlayed < Exam.TRIALS ? IN_PROGRESS : FINISHED;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
