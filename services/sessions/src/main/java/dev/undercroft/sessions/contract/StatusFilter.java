package dev.undercroft.sessions.contract;

import dev.undercroft.engine.Ending;
import dev.undercroft.service.errors.ApiError;
import java.util.List;
import java.util.Locale;

/** Which games a list's {@code status} asks for. */
record StatusFilter(boolean running, List<Ending> endings) {
  static final StatusFilter ALL = new StatusFilter(true, List.of(Ending.values()));

  /** The Python SDK prints its enum into the query, as {@code GameStatus.COMPLETED}. */
  static StatusFilter parse(String status) {
    return switch (status.toLowerCase(Locale.ROOT).replaceFirst("^gamestatus\\.", "")) {
      case "in_progress" -> new StatusFilter(true, List.of());
      case "completed" -> new StatusFilter(false, List.of(Ending.VICTORY, Ending.DEATH));
      case "abandoned" -> new StatusFilter(false, List.of(Ending.TIMEOUT, Ending.DISCONNECTED));
      default -> throw ApiError.invalid("status", "must be in_progress, completed or abandoned");
    };
  }
}
