package dev.undercroft.sessions;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Stops Mutiny from wrapping each step of a turn in a copy of the thread's contexts. Nothing here
 * is request-scoped, and a request's id for the log travels with its Vert.x context.
 */
@Singleton
class NoContextPropagation {
  void start(@Observes StartupEvent unused) {
    Infrastructure.clearInterceptors();
  }
}
