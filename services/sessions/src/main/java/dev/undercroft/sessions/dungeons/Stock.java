package dev.undercroft.sessions.dungeons;

import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Seeds;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.RulesetCatalogue;
import dev.undercroft.sessions.SessionSettings;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Keeps dungeons with secret seeds ready, so that games start at once, even while mapgen is down.
 */
@Singleton
public class Stock {
  private static final Duration PAUSE = Duration.ofSeconds(1);

  /** A copy that deals a dungeon restocks; this is only for one that died before it could. */
  private static final Duration TRUST_FULL_SHELVES_FOR = Duration.ofSeconds(10);

  /** Few orders are open at a time, so a caller who waits is never far back in mapgen's queue. */
  private static final int OPEN_ORDERS = 4;

  // The row is gone before anyone sees it, so no dungeon can be handed out twice.
  private static final String TAKE =
      """
      delete from dungeon_order
      where id = (select id from dungeon_order where stock_of = $1 and dungeon is not null
                  order by ordered_at limit 1 for update skip locked)
      returning seed, dungeon
      """;

  private static final String FORGET_STALE_ORDERS =
      """
      delete from dungeon_order
      where case when stock_of is null then ordered_at < now() - interval '5 minutes'
                 when dungeon is null then ordered_at < now() - interval '20 seconds'
                 else stock_of <> all($1) and ordered_at < now() - interval '1 day' end
      """;

  private static final String COUNT_ORDERS =
      """
      select shelf.number, count(id), count(id) - count(dungeon)
      from unnest($1::text[]) with ordinality as shelf (label, number)
      left join dungeon_order on stock_of = shelf.label
      group by shelf.number
      """;

  private final Sql sql;
  private final Orders orders;
  private final SecretSeeds seeds;
  private final List<Shelf> shelves;
  private final int target;
  private volatile long nextCountAt = System.nanoTime();

  private record Need(Shelf shelf, int orders, boolean full) {}

  private record Shelf(RulesetRef ruleset, String label) {
    static Shelf of(RulesetRef ruleset) {
      String pack = ruleset.pack();
      return new Shelf(ruleset, ruleset.id() + (pack == null ? "" : "#" + Seeds.hash(pack)));
    }
  }

  Stock(
      Sql sql,
      Orders orders,
      SecretSeeds seeds,
      RulesetCatalogue rulesets,
      SessionSettings settings) {
    this.sql = sql;
    this.orders = orders;
    this.seeds = seeds;
    this.shelves = rulesets.all().stream().map(ruleset -> Shelf.of(ruleset.ref())).toList();
    this.target = settings.stock();
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat("Stocking dungeons", PAUSE, this::restockUnlessFull);
  }

  /** A dungeon that nobody has seen: from the stock or, if that is empty, made now. */
  public Uni<ReadyDungeon> take(RulesetRef ruleset) {
    return sql.first(
            row ->
                new ReadyDungeon(
                    DungeonSource.generated(ruleset, row.getString("seed")),
                    Sql.bytes(row, "dungeon")),
            TAKE,
            Shelf.of(ruleset).label())
        .eventually(this::countSoon)
        .chain(ready -> ready.isPresent() ? Uni.createFrom().item(ready.get()) : makeNow(ruleset));
  }

  /** How many dungeons are ready, by ruleset. */
  public Uni<Map<String, Integer>> count() {
    return sql.list(
            row -> row.getString(0),
            "select stock_of from dungeon_order where stock_of is not null and dungeon is not null")
        .map(
            ready -> {
              Map<String, Integer> counts = new TreeMap<>();
              for (Shelf shelf : shelves) {
                counts.put(shelf.ruleset().id(), Collections.frequency(ready, shelf.label()));
              }
              return counts;
            });
  }

  private Uni<ReadyDungeon> makeNow(RulesetRef ruleset) {
    return seeds.next().chain(seed -> orders.fetch(DungeonSource.generated(ruleset, seed)));
  }

  private void countSoon() {
    nextCountAt = System.nanoTime();
  }

  private Uni<?> restockUnlessFull() {
    if (System.nanoTime() - nextCountAt < 0) {
      return Uni.createFrom().voidItem();
    }
    // Set before counting, so that a dungeon dealt meanwhile is not overlooked.
    nextCountAt = System.nanoTime() + TRUST_FULL_SHELVES_FOR.toNanos();
    return restock().onFailure().invoke(this::countSoon);
  }

  private Uni<?> restock() {
    Object labels = shelves.stream().map(Shelf::label).toArray(String[]::new);
    return sql.run(FORGET_STALE_ORDERS, labels)
        .chain(() -> sql.list(this::readNeed, COUNT_ORDERS, labels))
        .chain(
            needs ->
                Multi.createFrom()
                    .iterable(needs)
                    .filter(need -> !need.full())
                    .invoke(this::countSoon)
                    .call(need -> order(need.shelf(), need.orders()))
                    .collect()
                    .last());
  }

  private Need readNeed(Row row) {
    int missing = target - row.getInteger(1);
    int open = row.getInteger(2);
    return new Need(
        shelves.get(row.getInteger(0) - 1),
        Math.min(missing, OPEN_ORDERS - open),
        missing <= 0 && open == 0);
  }

  private Uni<Void> order(Shelf shelf, int count) {
    if (count <= 0) {
      return Uni.createFrom().voidItem();
    }
    return seeds
        .next()
        .chain(seed -> orders.place(DungeonSource.generated(shelf.ruleset(), seed), shelf.label()))
        .chain(() -> order(shelf, count - 1));
  }
}
