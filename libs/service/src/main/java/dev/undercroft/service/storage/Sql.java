package dev.undercroft.service.storage;

import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.buffer.Buffer;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs one statement as its own transaction. Arguments may be {@code byte[]} and {@code Instant}.
 */
@Singleton
public class Sql {
  static final long TIMEOUT_SECONDS = 10;

  private final Pool pool;

  Sql(Pool pool) {
    this.pool = pool;
  }

  public Uni<Void> run(String statement, @Nullable Object... arguments) {
    return execute(statement, arguments).replaceWithVoid();
  }

  public <T> Uni<List<T>> list(
      Function<Row, T> reader, String query, @Nullable Object... arguments) {
    return execute(query, arguments)
        .map(
            rows -> {
              List<T> values = new ArrayList<>(rows.size());
              rows.forEach(row -> values.add(reader.apply(row)));
              return values;
            });
  }

  public <T> Uni<Optional<T>> first(
      Function<Row, T> reader, String query, @Nullable Object... arguments) {
    return list(reader, query, arguments).map(values -> values.stream().findFirst());
  }

  public static byte[] bytes(Row row, String column) {
    return row.getBuffer(column).getBytes();
  }

  public static Instant instant(Row row, String column) {
    return row.getOffsetDateTime(column).toInstant();
  }

  /** Text that PostgreSQL can hold: NUL and half a surrogate pair become U+FFFD. */
  public static String storable(String text) {
    if (text.codePoints().noneMatch(Sql::isUnstorable)) {
      return text;
    }
    var clean = new StringBuilder(text.length());
    text.codePoints().forEach(c -> clean.appendCodePoint(isUnstorable(c) ? 0xFFFD : c));
    return clean.toString();
  }

  private static boolean isUnstorable(int codePoint) {
    return codePoint == 0 || Character.getType(codePoint) == Character.SURROGATE;
  }

  private Uni<RowSet<Row>> execute(String statement, @Nullable Object[] arguments) {
    Tuple tuple = Tuple.tuple();
    for (Object argument : arguments) {
      tuple.addValue(forDriver(argument));
    }
    return Uni.createFrom()
        .deferred(
            () ->
                UniHelper.toUni(
                    pool.preparedQuery(statement)
                        .execute(tuple)
                        .timeout(TIMEOUT_SECONDS, TimeUnit.SECONDS)));
  }

  private static @Nullable Object forDriver(@Nullable Object argument) {
    if (argument instanceof byte[] bytes) {
      return Buffer.buffer(bytes);
    }
    return argument instanceof Instant instant ? instant.atOffset(ZoneOffset.UTC) : argument;
  }
}
