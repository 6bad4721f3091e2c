package dev.undercroft.service.errors;

import com.fasterxml.jackson.core.JacksonException;
import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.pgclient.PgException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.common.errors.RetriableException;

/** Tells a failure that will pass, such as a server being down, from one that would recur. */
public final class Outages {
  /** Connection, deadlock, lack of resources, shutdown, and system error. */
  private static final Set<String> TRANSIENT_SQL_CLASSES = Set.of("08", "40", "53", "57", "58");

  private static final int MAX_CAUSES = 16;

  private Outages() {}

  public static boolean isOutage(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++) {
      if (cause instanceof PgException refusal) {
        return isTransient(refusal.getSqlState());
      }
      // Hibernate Reactive reports the server's refusals as JDBC would.
      if (cause instanceof SQLException refusal && refusal.getSQLState() != null) {
        return isTransient(refusal.getSQLState());
      }
      if (isTransient(cause)) {
        return true;
      }
      cause = cause.getCause();
    }
    return false;
  }

  /** The answer to an outage that a call to the database met. */
  public static ApiError ofDatabase() {
    return ApiError.unavailable("The database, PostgreSQL, is not answering. Try again shortly.");
  }

  private static boolean isTransient(String sqlState) {
    return TRANSIENT_SQL_CLASSES.stream().anyMatch(sqlState::startsWith);
  }

  private static boolean isTransient(Throwable cause) {
    return (cause instanceof IOException && !(cause instanceof JacksonException))
        || cause instanceof TimeoutException
        || cause instanceof io.smallrye.mutiny.TimeoutException
        || cause instanceof VertxException
        || cause instanceof NoStackTraceThrowable
        || cause instanceof RetriableException
        || (cause instanceof ApiError error && error.status() == 503);
  }
}
