package dev.undercroft.sessions.organising;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.Organiser;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;

/** Reads the fields that making and changing a contest share, or throws a 400. */
final class Fields {
  static final int MAX_TITLE = 80;

  private Fields() {}

  /** On one line, since it is shown in lists and terminals. */
  static String title(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
  }

  static Instant time(String field, String text) {
    try {
      return OffsetDateTime.parse(text.strip()).toInstant().truncatedTo(ChronoUnit.MILLIS);
    } catch (DateTimeParseException e) {
      throw ApiError.invalid(
          field, "must be a time with its zone, such as 2030-05-17T16:00:00+02:00");
    }
  }

  /** A time that has passed means now. */
  static Instant opening(String text, Instant now) {
    Instant time = time("opensAt", text);
    return time.isBefore(now) ? now : time;
  }

  static int repeatDays(int days, Organiser organiser, boolean roster) {
    if (days > 0 && !organiser.admin()) {
      throw ApiError.of(403, "Only an admin can have a contest repeat.");
    }
    if (days > 0 && roster) {
      throw ApiError.invalid(
          "repeatDays", "cannot go with a roster, whose keys are for one contest");
    }
    return days;
  }
}
