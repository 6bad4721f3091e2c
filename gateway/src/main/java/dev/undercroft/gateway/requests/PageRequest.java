package dev.undercroft.gateway.requests;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Query;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The parameters {@code q}, {@code limit} and {@code offset} of a list. A query fetches one more
 * than the limit, which tells whether another page follows.
 */
public record PageRequest(String text, int limit, int offset) {
  public static final int DEFAULT_LIMIT = 50;

  private static final int MAX_TEXT = 200;
  private static final int MAX_OFFSET = 1_000_000;

  public static PageRequest of(RoutingContext context, int defaultLimit, int maxLimit) {
    var query = new Query(context.request());
    String text = query.text("q").orElse("");
    if (text.length() > MAX_TEXT) {
      throw ApiError.invalid("q", "may have at most " + MAX_TEXT + " characters");
    }
    return new PageRequest(
        text.strip(),
        query.number("limit", defaultLimit, 1, maxLimit),
        query.number("offset", 0, 0, MAX_OFFSET));
  }

  /** The index of the last row to fetch. */
  public int last() {
    return offset + limit;
  }

  /** Builds the answer from the fetched rows, less the extra one, and {@code hasMore}. */
  public <T, P> P page(List<T> fetched, BiFunction<List<T>, Boolean, P> answer) {
    boolean hasMore = fetched.size() > limit;
    return answer.apply(hasMore ? fetched.subList(0, limit) : fetched, hasMore);
  }
}
