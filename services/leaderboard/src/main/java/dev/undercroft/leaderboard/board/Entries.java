package dev.undercroft.leaderboard.board;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/** Finds entries, or answers 404. */
@Singleton
public class Entries {
  private static final String SELECT = "select " + Entry.COLUMNS + " from " + Entry.TABLES;
  private static final Pattern ID =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  private final Sql sql;

  Entries(Sql sql) {
    this.sql = sql;
  }

  /** The id in a path; text that is no id names nothing. */
  public static UUID id(String text, String ofWhat) {
    if (!ID.matcher(text).matches()) {
      throw noSuch(ofWhat);
    }
    return UUID.fromString(text);
  }

  public static ApiError noSuch(String what) {
    return ApiError.of(404, "No such " + what + ".");
  }

  public Uni<Entry> withId(String id) {
    return sql.first(Entry::read, SELECT + " where entries.id = $1", id(id, "entry"))
        .map(entry -> entry.orElseThrow(() -> noSuch("entry")));
  }

  /** None for an agent that has finished no ranked game. */
  public Uni<List<Entry>> ofAgent(String name) {
    return sql.list(
        Entry::read,
        SELECT + " where lower(name) = lower($1) order by ruleset, entries.id",
        Sql.storable(name));
  }
}
