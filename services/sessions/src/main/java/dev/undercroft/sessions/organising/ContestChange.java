package dev.undercroft.sessions.organising;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.undercroft.service.identity.Organiser;
import dev.undercroft.sessions.contests.Schedule;
import dev.undercroft.sessions.contests.StoredContest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What to change in a contest. A field that is absent or null stays as it is. */
@Schema(additionalProperties = Schema.False.class)
public record ContestChange(
    @Schema(minLength = 1, maxLength = Fields.MAX_TITLE) @Nullable String title,
    @Schema(
            description = "Until it opens. A time that has passed opens it now.",
            format = "date-time")
        @Nullable String opensAt,
    @Schema(format = "date-time") @Nullable String closesAt,
    @Schema(minimum = "0", maximum = "" + Schedule.MAX_MINUTES) @Nullable Integer freezeMinutes,
    @Schema(
            description = "0 stops the repeats.",
            minimum = "0",
            maximum = "" + Schedule.MAX_DAYS_AHEAD)
        @Nullable Integer repeatDays) {

  public ContestChange {
    title = title == null ? null : Fields.title(title);
  }

  /** A later close must not lift a freeze by accident, so the freeze grows with it. */
  Schedule applyTo(StoredContest contest, Organiser organiser) {
    Schedule old = contest.plan().schedule();
    Schedule asked = asked(contest, organiser);
    return contest.frozen()
            && asked.freezeMinutes() == old.freezeMinutes()
            && !asked.closesAt().equals(old.closesAt())
        ? asked.frozenFrom(requireNonNull(old.freezesAt()))
        : asked;
  }

  /** A form may send every field, so one that says what is stored is no change. */
  private Schedule asked(StoredContest contest, Organiser organiser) {
    Schedule old = contest.plan().schedule();
    Instant now = contest.readAt().truncatedTo(ChronoUnit.MILLIS);
    return new Schedule(
        opensAt == null || Fields.time("opensAt", opensAt).equals(old.opensAt())
            ? old.opensAt()
            : Fields.opening(opensAt, now),
        closesAt == null || Fields.time("closesAt", closesAt).equals(contest.closesAt())
            ? old.closesAt()
            : Fields.time("closesAt", closesAt),
        requireNonNullElse(freezeMinutes, old.freezeMinutes()),
        repeatDays == null || repeatDays == old.repeatDays()
            ? old.repeatDays()
            : Fields.repeatDays(repeatDays, organiser, contest.plan().roster()));
  }
}
