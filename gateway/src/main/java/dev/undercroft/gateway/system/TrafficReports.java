package dev.undercroft.gateway.system;

import dev.undercroft.gateway.limits.Limits;
import dev.undercroft.gateway.proxy.Traffic;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.errors.Outages;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * Each replica of the gateway posts its traffic in the database, so that any replica can show them
 * all. Rows are only replaced and summed, so this is SQL and no entity.
 *
 * <p>A replica that is stopped removes its row. One that dies leaves it, and counts as down until a
 * replica that started later takes its place, or an hour has passed.
 */
@Singleton
class TrafficReports {
  private static final Duration INTERVAL = Duration.ofSeconds(3);
  private static final Duration TIMEOUT = Duration.ofSeconds(3);

  /** Rates are sums over the replicas, and times those of the slowest. */
  @Schema(name = "GatewayTraffic")
  record Totals(
      int copies,
      double requestsPerSecond,
      double limitedPerSecond,
      double errorsPerSecond,
      @Schema(description = "Answers of 500 and above since the copies started.") long errors,
      @Schema(description = "Of the last minute's actions.") double medianMillis,
      double p99Millis,
      long streams) {}

  /** The live replicas' traffic, and how many others have died. */
  record Summary(Totals traffic, int dead) {}

  private final UUID copy = UUID.randomUUID();
  private final long startedAt = System.nanoTime();
  private final Sql sql;
  private final Traffic traffic;
  private final Limits limits;
  private Traffic.Figures last;
  private long lastAt = System.nanoTime();
  private volatile Totals own = new Totals(1, 0, 0, 0, 0, 0, 0, 0);
  private volatile boolean hasReplacedAnother;

  TrafficReports(Sql sql, Traffic traffic, Limits limits) {
    this.sql = sql;
    this.traffic = traffic;
    this.limits = limits;
    this.last = traffic.figures();
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat(
        "Posting this copy's traffic", INTERVAL, () -> post().chain(this::replaceDead));
  }

  void stop(@Observes ShutdownEvent unused) {
    sql.run("delete from pulses where copy = $1", copy)
        .ifNoItem()
        .after(TIMEOUT)
        .fail()
        .onFailure()
        .recoverWithNull()
        .await()
        .indefinitely();
  }

  /** Empty while PostgreSQL does not answer. */
  Uni<Optional<Summary>> summary() {
    return sql.first(
            row ->
                new Summary(
                    new Totals(
                        row.getInteger(0),
                        row.getDouble(1),
                        row.getDouble(2),
                        row.getDouble(3),
                        row.getLong(4),
                        row.getDouble(5),
                        row.getDouble(6),
                        row.getLong(7)),
                    row.getInteger(8)),
            """
    select count(*), coalesce(sum(request_rate), 0), coalesce(sum(limited_rate), 0), coalesce(sum(error_rate), 0),
           coalesce(sum(errors), 0), coalesce(max(median_millis), 0), coalesce(max(p99_millis), 0), coalesce(sum(streams), 0),
           (select count(*) from pulses where copy <> $1 and at <= now() - interval '10 seconds')
    from pulses where copy = $1 or at > now() - interval '10 seconds'""",
            copy)
        .ifNoItem()
        .after(TIMEOUT)
        .fail()
        .onFailure(Outages::isOutage)
        .recoverWithItem(Optional.empty());
  }

  /** This replica's traffic alone. */
  Totals own() {
    return own;
  }

  private synchronized Uni<Void> post() {
    Traffic.Figures before = last;
    long now = System.nanoTime();
    double seconds = (now - lastAt) / 1e9;
    last = traffic.figures();
    lastAt = now;
    var posted =
        new Totals(
            1,
            (last.requests() - before.requests()) / seconds,
            (last.limited() - before.limited()) / seconds,
            (last.errors() - before.errors()) / seconds,
            last.errors(),
            last.medianMillis(),
            last.p99Millis(),
            limits.openStreams());
    own = posted;
    return sql.run(
        """
    with old as (delete from pulses where copy = $1 or at < now() - $9 * interval '1 second')
    insert into pulses values ($1, now(), $2, $3, $4, $5, $6, $7, $8)""",
        copy,
        posted.requestsPerSecond(),
        posted.limitedPerSecond(),
        posted.errorsPerSecond(),
        posted.errors(),
        posted.medianMillis(),
        posted.p99Millis(),
        posted.streams(),
        ExpectedCopies.TO_FALL.toSeconds());
  }

  /** Removes the row of at most one replica, which fell silent before this one started. */
  private Uni<Void> replaceDead() {
    if (hasReplacedAnother) {
      return Uni.createFrom().voidItem();
    }
    return sql.first(
            row -> true,
            """
    delete from pulses where copy = (
      select copy from pulses where at < now() - greatest($1::float8, 10) * interval '1 second'
      order by at desc limit 1 for update skip locked)
    returning copy""",
            (System.nanoTime() - startedAt) / 1e9)
        .invoke(removed -> hasReplacedAnother = removed.isPresent())
        .replaceWithVoid();
  }
}
