package dev.undercroft.service.storage;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Runs work on Panache entities in a session of its own, with the time-out of {@link Sql}.
 * Hibernate Reactive ties a session to a Vert.x context, so each call gets a new one: it may come
 * from any thread, and calls may overlap. An application that uses this class must depend on {@code
 * quarkus-hibernate-reactive-panache}.
 */
@Singleton
public class Entities {
  private final Vertx vertx;

  Entities(Vertx vertx) {
    this.vertx = vertx;
  }

  public <T> Uni<T> read(Supplier<Uni<T>> work) {
    return Uni.createFrom().deferred(() -> onNewContext(() -> Panache.withSession(work)));
  }

  /** Runs the work as one transaction. */
  public <T> Uni<T> change(Supplier<Uni<T>> work) {
    return Uni.createFrom().deferred(() -> onNewContext(() -> Panache.withTransaction(work)));
  }

  /** The work is never cancelled, because a session can be closed only on its own context. */
  private <T> Uni<T> onNewContext(Supplier<Uni<? extends T>> work) {
    Context caller = vertx.getOrCreateContext();
    Context own = VertxContext.createNewDuplicatedContext(VertxContext.getRootContext(caller));
    VertxContextSafetyToggle.setContextSafe(own, true);
    var result = new CompletableFuture<T>();
    own.runOnContext(
        unused ->
            Uni.createFrom()
                .deferred(work)
                .subscribe()
                .with(result::complete, result::completeExceptionally));
    return UniHelper.toUni(
        Future.fromCompletionStage(result, caller).timeout(Sql.TIMEOUT_SECONDS, TimeUnit.SECONDS));
  }
}
