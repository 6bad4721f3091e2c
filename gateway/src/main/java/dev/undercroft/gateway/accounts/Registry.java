package dev.undercroft.gateway.accounts;

import dev.undercroft.gateway.keys.Keyring;
import dev.undercroft.service.errors.ApiError;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import io.vertx.pgclient.PgException;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs work on accounts, agents and keys as one transaction. */
@Singleton
public class Registry {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  private static final String UNIQUE_VIOLATION = "23505";

  private final Keyring keyring;

  Registry(Keyring keyring) {
    this.keyring = keyring;
  }

  public <T> Uni<T> read(Supplier<Uni<T>> work) {
    return Panache.withSession(work).ifNoItem().after(PATIENCE).fail();
  }

  /** By the time it completes, this copy of the gateway acts on the change. */
  public <T> Uni<T> change(Supplier<Uni<T>> work) {
    return Panache.withTransaction(work)
        .ifNoItem()
        .after(PATIENCE)
        .fail()
        .onFailure(Registry::lostRace)
        .transform(unused -> ApiError.of(409, "Another request took that name just now."))
        .call(this::catchUp);
  }

  Uni<Void> catchUp() {
    return keyring.catchUp().onFailure().recoverWithNull();
  }

  private static boolean lostRace(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(
            cause ->
                cause instanceof SQLException wrapped
                    ? UNIQUE_VIOLATION.equals(wrapped.getSQLState())
                    : cause instanceof PgException refusal
                        && UNIQUE_VIOLATION.equals(refusal.getSqlState()));
  }
}
