package dev.undercroft.cli.contests;

import dev.undercroft.engine.BadInput;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** When a contest runs: the options that {@code create} and {@code change} share. */
final class ScheduleOptions {
  @Option(
      names = "--opens",
      paramLabel = "TIME",
      description = "now, 14:00 (today, here), 2030-05-17T14:00, or that with a zone.")
  private @Nullable String opens;

  @Option(names = "--closes", paramLabel = "TIME", description = "Written as for --opens.")
  private @Nullable String closes;

  @Option(
      names = "--freeze",
      paramLabel = "MINUTES",
      description = "Freeze the standings for so long before the close.")
  private @Nullable Integer freezeMinutes;

  @Option(
      names = "--repeat",
      paramLabel = "DAYS",
      description = "Repeat with new dungeons; 0 stops it.")
  private @Nullable Integer repeatDays;

  boolean namesTheClose() {
    return closes != null;
  }

  /** The request's fields: these options' and the others, less those that were not given. */
  Map<String, @Nullable Object> with(Map<String, @Nullable Object> others) {
    ZonedDateTime now = ZonedDateTime.now(ZoneId.systemDefault());
    Map<String, @Nullable Object> fields = new HashMap<>(others);
    fields.put("opensAt", opens == null ? null : instant("--opens", opens, now));
    fields.put("closesAt", closes == null ? null : instant("--closes", closes, now));
    fields.put("freezeMinutes", freezeMinutes);
    fields.put("repeatDays", repeatDays);
    fields.values().removeIf(Objects::isNull);
    return fields;
  }

  static String instant(String option, String typed, ZonedDateTime now) {
    String text = typed.strip().replace(' ', 'T').replaceFirst("(^|T)(\\d:)", "$10$2");
    try {
      if (text.equalsIgnoreCase("now")) {
        return now.toInstant().toString();
      }
      if (text.matches("[\\d:]+")) {
        return now.with(LocalTime.parse(text)).toInstant().toString();
      }
      return text.matches(".*T[\\d:.]+")
          ? LocalDateTime.parse(text).atZone(now.getZone()).toInstant().toString()
          : OffsetDateTime.parse(text).toInstant().toString();
    } catch (DateTimeParseException e) {
      throw new BadInput(
          option + " must be a time such as 16:00 or 2030-05-17T16:00, not '" + typed + "'");
    }
  }
}
