package dev.undercroft.gateway.budgets;

import static java.time.ZoneOffset.UTC;

import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/**
 * Counts what each owner spends in a day (UTC). Requests are counted in memory and saved every two
 * seconds, and each save reads back the totals of all replicas, so no turn waits for the database.
 */
@Singleton
class DailyUse {
  private static final Duration PAUSE = Duration.ofSeconds(2);

  record Use(long cpuMicros, long storedBytes, long refusals) {
    static final Use NONE = new Use(0, 0, 0);
    static final Use REFUSAL = new Use(0, 0, 1);

    Use plus(Use more) {
      return new Use(
          cpuMicros + more.cpuMicros, storedBytes + more.storedBytes, refusals + more.refusals);
    }
  }

  private record Total(Owner owner, long storedBytes) {}

  private final Sql sql;
  private final ConcurrentMap<Owner, Use> unsaved = new ConcurrentHashMap<>();
  private final ConcurrentMap<Owner, Long> storedToday = new ConcurrentHashMap<>();
  private volatile LocalDate day = today();

  DailyUse(Sql sql) {
    this.sql = sql;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat("Saving the use of budgets", PAUSE, () -> save(today()));
    scheduler.repeat(
        "Forgetting the use of past days",
        Duration.ofHours(1),
        () -> sql.run("delete from daily_use where day < $1", today()));
  }

  static LocalDate today() {
    return LocalDate.now(UTC);
  }

  void add(Payer payer, Use use) {
    for (Owner owner : payer.owners) {
      unsaved.merge(owner, use, Use::plus);
      if (use.storedBytes() > 0) {
        storedToday.merge(owner, use.storedBytes(), Long::sum);
      }
    }
  }

  long storedBytes(Owner owner) {
    return storedToday.getOrDefault(owner, 0L);
  }

  /** What a failed save held is kept for the next. */
  Uni<Void> save(LocalDate today) {
    LocalDate spentOn = day;
    boolean sameDay = spentOn.equals(today);
    if (!sameDay) {
      day = today;
      storedToday.clear();
    }
    Map<Owner, Use> batch = takeUnsaved();
    if (batch.isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    return upsert(spentOn, batch)
        .onFailure()
        .invoke(() -> batch.forEach((owner, use) -> unsaved.merge(owner, use, Use::plus)))
        .invoke(totals -> totals.stream().filter(total -> sameDay).forEach(this::learn))
        .replaceWithVoid();
  }

  private Map<Owner, Use> takeUnsaved() {
    Map<Owner, Use> batch = new HashMap<>();
    for (Owner owner : unsaved.keySet()) {
      Use use = unsaved.remove(owner);
      if (use != null) {
        batch.merge(owner, use, Use::plus);
      }
    }
    return batch;
  }

  /** Rows are written in one order, so that two replicas cannot deadlock. */
  private Uni<List<Total>> upsert(LocalDate spentOn, Map<Owner, Use> batch) {
    return sql.list(
        row ->
            new Total(new Owner(Scope.valueOf(row.getString(0)), row.getString(1)), row.getLong(2)),
        """
        insert into daily_use as u
        select $1::date, * from unnest($2::text[], $3::text[], $4::int8[], $5::int8[], $6::int8[])
        order by 2, 3
        on conflict (day, scope, owner) do update set
          cpu_micros = u.cpu_micros + excluded.cpu_micros,
          stored_bytes = u.stored_bytes + excluded.stored_bytes,
          refusals = u.refusals + excluded.refusals
        returning scope, owner, stored_bytes""",
        spentOn,
        batch.keySet().stream().map(owner -> owner.scope().name()).toArray(String[]::new),
        batch.keySet().stream().map(Owner::id).toArray(String[]::new),
        batch.values().stream().map(Use::cpuMicros).toArray(Long[]::new),
        batch.values().stream().map(Use::storedBytes).toArray(Long[]::new),
        batch.values().stream().map(Use::refusals).toArray(Long[]::new));
  }

  private void learn(Total total) {
    if (total.storedBytes() > 0) {
      long since = unsaved.getOrDefault(total.owner(), Use.NONE).storedBytes();
      storedToday.put(total.owner(), total.storedBytes() + since);
    }
  }
}
