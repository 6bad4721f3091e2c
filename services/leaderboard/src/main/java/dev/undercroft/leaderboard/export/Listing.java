package dev.undercroft.leaderboard.export;

import dev.undercroft.service.errors.Query;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Answers with the part of a list that {@code limit} and {@code offset} ask for, in the asked
 * {@code format}.
 */
public final class Listing {
  private static final int MAX_LIMIT = 10_000;

  private enum Format {
    JSON,
    CSV
  }

  private final Format format;
  private final int limit;
  private final int offset;
  private final Map<String, Object> fields = new LinkedHashMap<>();

  public Listing(Query query, int usualLimit) {
    this.format = query.choice("format", Format.values()).orElse(Format.JSON);
    this.limit = query.number("limit", usualLimit, 1, MAX_LIMIT);
    this.offset = query.number("offset", 0, 0, Integer.MAX_VALUE);
  }

  public int limit() {
    return limit;
  }

  public int offset() {
    return offset;
  }

  /** Adds a field beside the list. A CSV has the list alone. */
  public Listing with(String field, Object value) {
    fields.put(field, value);
    return this;
  }

  /** From the whole list. */
  public <T extends Record> Response ofAll(String name, Class<T> type, List<T> all) {
    return with("total", all.size())
        .ofRest(name, type, all.subList(Math.min(offset, all.size()), all.size()));
  }

  /** From the list's rows from the offset on, of which one beyond the limit is enough. */
  public <T extends Record> Response ofRest(String name, Class<T> type, List<T> rest) {
    List<T> rows = rest.subList(0, Math.min(limit, rest.size()));
    if (format == Format.CSV) {
      return Response.ok(Csv.of(type, rows), "text/csv; charset=utf-8")
          .header("Content-Disposition", "attachment; filename=\"" + name + ".csv\"")
          .build();
    }
    return Response.ok(
            with(name, rows).with("hasMore", rest.size() > limit).fields,
            MediaType.APPLICATION_JSON)
        .build();
  }
}
