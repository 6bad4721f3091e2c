package dev.undercroft.sessions.contests;

import dev.undercroft.service.errors.ApiError;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * When a contest runs.
 *
 * @param freezeMinutes for how long before the close the standings stand still
 * @param repeatDays how much later its repeat opens; 0 for none
 */
public record Schedule(Instant opensAt, Instant closesAt, int freezeMinutes, int repeatDays) {
  public static final int MAX_DAYS = 90;
  public static final int MAX_MINUTES = MAX_DAYS * 24 * 60;
  public static final int MAX_DAYS_AHEAD = 366;

  /** Throws a 400 unless a contest can still run at these times. */
  public Schedule requireValid(Instant now) {
    if (opensAt.isAfter(now.plus(Duration.ofDays(MAX_DAYS_AHEAD)))) {
      throw ApiError.invalid("opensAt", "must be within " + MAX_DAYS_AHEAD + " days from now");
    }
    if (!closesAt.isAfter(now)) {
      throw ApiError.invalid("closesAt", "must be in the future. It is " + now + " now");
    }
    if (!closesAt.isAfter(opensAt)) {
      throw ApiError.invalid("closesAt", "must be after the opening");
    }
    if (closesAt.isAfter(opensAt.plus(Duration.ofDays(MAX_DAYS)))) {
      throw ApiError.invalid("closesAt", "must be within " + MAX_DAYS + " days of the opening");
    }
    if (repeatDays > 0 && closesAt.isAfter(opensAt.plus(Duration.ofDays(repeatDays)))) {
      throw ApiError.invalid("repeatDays", "must be at least as long as the contest");
    }
    return this;
  }

  /** Null if the standings never freeze. */
  public @Nullable Instant freezesAt() {
    Instant time = closesAt.minus(Duration.ofMinutes(freezeMinutes));
    if (freezeMinutes == 0) {
      return null;
    }
    return time.isBefore(opensAt) ? opensAt : time;
  }

  /** The same with a freeze that begins at this time, or less than a minute before it. */
  public Schedule frozenFrom(Instant time) {
    long minutes = Duration.between(time, closesAt).minusMillis(1).toMinutes() + 1;
    return new Schedule(opensAt, closesAt, (int) Math.min(MAX_MINUTES, minutes), repeatDays);
  }

  /** The first repeat that has not run out yet, so that downtime leaves no empty contests. */
  Schedule repeatedAfter(Instant now) {
    Duration period = Duration.ofDays(repeatDays);
    Duration shift =
        period.multipliedBy(Math.max(0, Duration.between(closesAt, now).dividedBy(period)) + 1);
    return new Schedule(opensAt.plus(shift), closesAt.plus(shift), freezeMinutes, repeatDays);
  }
}
