package dev.undercroft.gateway.keys;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.gateway.quota.QuotaSettings;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Caches keys by hash. It uses SQL and no entities, because every turn depends on it. The database
 * counts every change to a key, agent or account, and each replica of the gateway reads that count
 * every two seconds. A cached key is valid only if it was read at the current count and that count
 * is fresh, so a revocation holds everywhere within four seconds, even on a replica that has lost
 * its database.
 */
@Singleton
public class KeyCache {
  private static final Duration POLL = Duration.ofSeconds(2);
  private static final long FRESH_NANOS = Duration.ofSeconds(4).toNanos();
  private static final int MAX_KEYS = 50_000;

  private record Cached(Grant grant, long version) {}

  private record Reading(long version, long askedAt) {}

  private final Sql sql;
  private final QuotaSettings settings;
  private final Cache<String, Cached> cache =
      Caffeine.newBuilder().maximumSize(MAX_KEYS).executor(Runnable::run).build();
  private volatile Reading latest = new Reading(-1, System.nanoTime() - FRESH_NANOS);

  KeyCache(Sql sql, QuotaSettings settings) {
    this.sql = sql;
    this.settings = settings;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat("Watching for changed keys", POLL, this::refresh);
  }

  /** The key's grant, if it is known without asking the database. */
  public @Nullable Grant cached(String hash) {
    Cached cached = cache.getIfPresent(hash);
    Reading reading = latest;
    boolean valid =
        cached != null
            && cached.version() >= reading.version()
            && System.nanoTime() - reading.askedAt() < FRESH_NANOS;
    return cached != null && valid ? cached.grant() : null;
  }

  /** Whether this was a working key when last looked up. */
  public boolean hasWorked(String hash) {
    return lastWorking(hash).isPresent();
  }

  /** The grant of such a key. It may be stale, so it must open nothing. */
  Optional<Grant> lastWorking(String hash) {
    return Optional.ofNullable(cache.getIfPresent(hash))
        .map(Cached::grant)
        .filter(grant -> grant.refusal() == null);
  }

  public Uni<Optional<Grant>> lookUp(String hash) {
    return sql.first(
            row -> new Cached(Grant.of(row, settings), row.getLong("version")),
            "select * from key_details, access_version where hash = $1",
            hash)
        .invoke(
            found ->
                found.ifPresentOrElse(key -> cache.put(hash, key), () -> cache.invalidate(hash)))
        .map(found -> found.map(Cached::grant));
  }

  /** Reads the count now, so that a change made through this replica holds here at once. */
  public Uni<Void> refresh() {
    long askedAt = System.nanoTime();
    return sql.first(
            row -> new Reading(row.getLong(0), askedAt), "select version from access_version")
        .invoke(reading -> reading.ifPresent(this::accept))
        .replaceWithVoid();
  }

  private synchronized void accept(Reading reading) {
    if (reading.askedAt() - latest.askedAt() > 0) {
      if (reading.version() < latest.version()) {
        // The database went back in time, as by a restore.
        cache.invalidateAll();
      }
      latest = reading;
    }
  }
}
