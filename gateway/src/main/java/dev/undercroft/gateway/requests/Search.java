package dev.undercroft.gateway.requests;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Map;

/**
 * The parameters {@code q}, {@code limit} and {@code offset} of a list. A query fetches one more
 * than the limit, which tells whether another page follows.
 */
public record Search(String text, int limit, int offset) {
  private static final int MAX_OFFSET = 1_000_000;

  public static Search of(RoutingContext context, int usualLimit, int maxLimit) {
    HttpServerRequest request = context.request();
    return new Search(
        Parameters.search(request.getParam("q")),
        Parameters.number("limit", request.getParam("limit"), usualLimit, 1, maxLimit),
        Parameters.number("offset", request.getParam("offset"), 0, 0, MAX_OFFSET));
  }

  /** The index of the last row to fetch. */
  public int last() {
    return offset + limit;
  }

  /** The answer: the page under its name, and {@code hasMore}. */
  public Map<String, Object> page(String name, List<?> fetched) {
    boolean hasMore = fetched.size() > limit;
    return Map.of(name, hasMore ? fetched.subList(0, limit) : fetched, "hasMore", hasMore);
  }
}
