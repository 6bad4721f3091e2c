package dev.undercroft.leaderboard.export;

import dev.undercroft.service.errors.Query;
import io.vertx.core.json.Json;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** The part of a list that {@code limit} and {@code offset} ask for, and its {@code format}. */
public record Paging(int offset, int limit, Format format) {
  public static final int MAX_LIMIT = 10_000;
  public static final String CSV_TYPE = "text/csv";

  public enum Format {
    JSON,
    CSV
  }

  public static Paging read(Query query, int defaultLimit) {
    return read(query, defaultLimit, MAX_LIMIT);
  }

  public static Paging read(Query query, int defaultLimit, int maxLimit) {
    Format format = query.choice("format", Format.values()).orElse(Format.JSON);
    int limit = query.number("limit", defaultLimit, 1, maxLimit);
    return new Paging(query.number("offset", 0, 0, Integer.MAX_VALUE), limit, format);
  }

  public <T> List<T> of(List<T> all) {
    return all.stream().skip(offset).limit(limit).toList();
  }

  public boolean hasMore(int total) {
    return total - offset > limit;
  }

  /**
   * The whole answer as JSON, or its rows alone as a CSV file of this name. It is encoded here, on
   * the worker, because Quarkus would encode a record on the event loop.
   */
  public <T extends Record> Response answer(Record json, String name, Class<T> type, List<T> rows) {
    return switch (format) {
      case JSON -> Response.ok(Json.encodeToBuffer(json), MediaType.APPLICATION_JSON).build();
      case CSV ->
          Response.ok(Csv.of(type, rows), CSV_TYPE + "; charset=utf-8")
              .header("Content-Disposition", "attachment; filename=\"" + name + ".csv\"")
              .build();
    };
  }
}
