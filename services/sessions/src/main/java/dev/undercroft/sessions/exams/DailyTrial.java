package dev.undercroft.sessions.exams;

import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The practice trial that everyone is offered on one day. */
record DailyTrial(
    @Schema(description = "In UTC.", format = "date") String date,
    String family,
    int level,
    String seed) {
  private static final int MONDAYS_LEVEL = 2;

  /** The families take turns, and the level rises through the week. */
  static DailyTrial of(LocalDate day) {
    List<TrialFamily> families = TrialFamily.all();
    TrialFamily family = families.get(Math.floorMod(day.toEpochDay(), families.size()));
    int level = MONDAYS_LEVEL + day.getDayOfWeek().getValue() - 1;
    return new DailyTrial(day.toString(), family.family(), level, "daily-" + day);
  }
}
