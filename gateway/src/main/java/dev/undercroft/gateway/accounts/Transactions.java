package dev.undercroft.gateway.accounts;

import dev.undercroft.gateway.keys.KeyCache;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.storage.Entities;
import io.smallrye.mutiny.Uni;
import io.vertx.pgclient.PgException;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads and changes accounts, agents and keys, and keeps the key cache in step. */
@Singleton
public class Transactions {

  private static final String UNIQUE_VIOLATION = "23505";

  private final Entities entities;
  private final KeyCache keyCache;

  Transactions(Entities entities, KeyCache keyCache) {
    this.entities = entities;
    this.keyCache = keyCache;
  }

  public <T> Uni<T> read(Supplier<Uni<T>> work) {
    return entities.read(work);
  }

  /** Runs one transaction. When it completes, this replica's key cache has seen the change. */
  public <T> Uni<T> change(Supplier<Uni<T>> work) {
    return entities
        .change(work)
        .onFailure(Transactions::isUniqueViolation)
        .transform(unused -> ApiError.of(409, "Another request took that name just now."))
        .call(this::refresh);
  }

  Uni<Void> refresh() {
    return keyCache.refresh().onFailure().recoverWithNull();
  }

  private static boolean isUniqueViolation(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(
            cause ->
                cause instanceof SQLException wrapped
                    ? UNIQUE_VIOLATION.equals(wrapped.getSQLState())
                    : cause instanceof PgException refusal
                        && UNIQUE_VIOLATION.equals(refusal.getSqlState()));
  }
}
