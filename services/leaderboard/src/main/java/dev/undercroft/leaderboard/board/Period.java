package dev.undercroft.leaderboard.board;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Query;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Locale;

/**
 * All time, or one month, ISO week or day in UTC. Unlike "the last 30 days", a period's name means
 * the same games whenever it is cited.
 */
public record Period(String name, Instant from, Instant until) {
  public static final String DESCRIPTION =
      "`all`; the current `month`, `week` or `day`; or one such as `2026-12`, `2026-W52`"
          + " or `2026-12-25`. In UTC.";
  public static final Period ALL =
      new Period("all", Instant.EPOCH, Instant.parse("9999-01-01T00:00:00Z"));

  public static Period read(Query query) {
    return query.text("period").map(text -> parse(text, LocalDate.now(ZoneOffset.UTC))).orElse(ALL);
  }

  static Period parse(String text, LocalDate today) {
    String name = text.strip().toUpperCase(Locale.ROOT);
    try {
      return switch (name) {
        case "ALL" -> ALL;
        case "MONTH" -> month(YearMonth.from(today));
        case "WEEK" -> week(today);
        case "DAY", "TODAY" -> day(today);
        default -> named(name);
      };
    } catch (DateTimeException e) {
      throw invalid();
    }
  }

  private static Period named(String name) {
    if (name.matches("\\d{4}-\\d\\d")) {
      return month(YearMonth.parse(name));
    }
    if (name.matches("\\d{4}-W\\d\\d")) {
      return week(LocalDate.parse(name + "-1", DateTimeFormatter.ISO_WEEK_DATE));
    }
    if (name.matches("\\d{4}-\\d\\d-\\d\\d")) {
      return day(LocalDate.parse(name));
    }
    throw invalid();
  }

  private static Period month(YearMonth month) {
    return of(month.toString(), month.atDay(1), month.plusMonths(1).atDay(1));
  }

  private static Period week(LocalDate day) {
    LocalDate monday = day.with(DayOfWeek.MONDAY);
    String name =
        String.format(
            Locale.ROOT,
            "%04d-W%02d",
            day.get(IsoFields.WEEK_BASED_YEAR),
            day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
    return of(name, monday, monday.plusWeeks(1));
  }

  private static Period day(LocalDate day) {
    return of(day.toString(), day, day.plusDays(1));
  }

  private static Period of(String name, LocalDate from, LocalDate until) {
    return new Period(
        name,
        from.atStartOfDay(ZoneOffset.UTC).toInstant(),
        until.atStartOfDay(ZoneOffset.UTC).toInstant());
  }

  private static ApiError invalid() {
    return ApiError.invalid(
        "period", "must be all, month, week, day, or one such as 2026-12, 2026-W52 or 2026-12-25");
  }
}
