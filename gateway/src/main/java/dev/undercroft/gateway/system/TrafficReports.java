package dev.undercroft.gateway.system;

import dev.undercroft.gateway.limits.Limits;
import dev.undercroft.gateway.proxy.Traffic;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.storage.Sql;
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
 */
@Singleton
class TrafficReports {
  private static final Duration INTERVAL = Duration.ofSeconds(3);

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

  private final UUID copy = UUID.randomUUID();
  private final Sql sql;
  private final Traffic traffic;
  private final Limits limits;
  private Traffic.Figures last;
  private long lastAt = System.nanoTime();

  TrafficReports(Sql sql, Traffic traffic, Limits limits) {
    this.sql = sql;
    this.traffic = traffic;
    this.limits = limits;
    this.last = traffic.figures();
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat("Posting this copy's traffic", INTERVAL, this::post);
  }

  Uni<Totals> totals() {
    return sql.first(
            row ->
                new Totals(
                    row.getInteger(0),
                    row.getDouble(1),
                    row.getDouble(2),
                    row.getDouble(3),
                    row.getLong(4),
                    row.getDouble(5),
                    row.getDouble(6),
                    row.getLong(7)),
            """
    select count(*), coalesce(sum(request_rate), 0), coalesce(sum(limited_rate), 0), coalesce(sum(error_rate), 0),
           coalesce(sum(errors), 0), coalesce(max(median_millis), 0), coalesce(max(p99_millis), 0), coalesce(sum(streams), 0)
    from pulses where at > now() - interval '10 seconds'""")
        .map(Optional::orElseThrow);
  }

  private synchronized Uni<Void> post() {
    Traffic.Figures before = last;
    long now = System.nanoTime();
    double seconds = (now - lastAt) / 1e9;
    last = traffic.figures();
    lastAt = now;
    return sql.run(
        """
    with old as (delete from pulses where copy = $1 or at < now() - interval '1 minute')
    insert into pulses values ($1, now(), $2, $3, $4, $5, $6, $7, $8)""",
        copy,
        (last.requests() - before.requests()) / seconds,
        (last.limited() - before.limited()) / seconds,
        (last.errors() - before.errors()) / seconds,
        last.errors(),
        last.medianMillis(),
        last.p99Millis(),
        limits.openStreams());
  }
}
