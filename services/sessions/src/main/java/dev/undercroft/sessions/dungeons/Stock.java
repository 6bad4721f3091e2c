package dev.undercroft.sessions.dungeons;

import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Seeds;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.storage.Entities;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.RulesetCatalogue;
import dev.undercroft.sessions.SessionSettings;
import dev.undercroft.sessions.dungeons.DungeonOrder.Count;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Keeps dungeons with secret seeds ready, so that games start at once, even while mapgen is down.
 */
@Singleton
public class Stock {
  private static final Duration PAUSE = Duration.ofSeconds(1);

  /** A copy that takes a dungeon restocks at once. This covers one that died before it could. */
  private static final Duration RECOUNT_FULL_STOCK_AFTER = Duration.ofSeconds(10);

  /** Few orders are open at a time, so a caller who waits is never far back in mapgen's queue. */
  private static final int OPEN_ORDERS = 4;

  // SQL, because one statement must lock, delete and return the row: no dungeon is used twice.
  private static final String TAKE =
      """
      delete from dungeon_order
      where id = (select id from dungeon_order where stock_of = $1 and dungeon is not null
                  order by ordered_at limit 1 for update skip locked)
      returning seed, dungeon
      """;

  private final Sql sql;
  private final Entities entities;
  private final DungeonOrders orders;
  private final SecretSeeds seeds;
  private final List<Pool> pools;
  private final int target;
  private volatile long nextCountAt = System.nanoTime();

  /** The dungeons of one ruleset. The label tells two packs of one name apart. */
  private record Pool(RulesetRef ruleset, String label) {
    static Pool of(RulesetRef ruleset) {
      String pack = ruleset.pack();
      return new Pool(ruleset, ruleset.id() + (pack == null ? "" : "#" + Seeds.hash(pack)));
    }

    Count countIn(Map<String, Count> counts) {
      return counts.getOrDefault(label, new Count(0, 0));
    }
  }

  Stock(
      Sql sql,
      Entities entities,
      DungeonOrders orders,
      SecretSeeds seeds,
      RulesetCatalogue rulesets,
      SessionSettings settings) {
    this.sql = sql;
    this.entities = entities;
    this.orders = orders;
    this.seeds = seeds;
    this.pools = rulesets.all().stream().map(ruleset -> Pool.of(ruleset.ref())).toList();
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
            Pool.of(ruleset).label())
        .eventually(this::countSoon)
        .chain(ready -> ready.isPresent() ? Uni.createFrom().item(ready.get()) : makeNow(ruleset));
  }

  /** How many dungeons are ready, by ruleset. */
  public Uni<Map<String, Integer>> count() {
    return entities.read(DungeonOrder::countByPool).map(this::readyByRuleset);
  }

  private Map<String, Integer> readyByRuleset(Map<String, Count> counts) {
    Map<String, Integer> ready = new TreeMap<>();
    pools.forEach(pool -> ready.put(pool.ruleset().id(), pool.countIn(counts).ready()));
    return ready;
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
    // Set before counting, so that a dungeon taken meanwhile is not overlooked.
    nextCountAt = System.nanoTime() + RECOUNT_FULL_STOCK_AFTER.toNanos();
    return restock().onFailure().invoke(this::countSoon);
  }

  private Uni<?> restock() {
    List<String> labels = pools.stream().map(Pool::label).toList();
    return entities
        .change(() -> DungeonOrder.deleteStale(labels).chain(DungeonOrder::countByPool))
        .onItem()
        .transformToMulti(
            counts ->
                Multi.createFrom().iterable(pools).call(pool -> refill(pool, pool.countIn(counts))))
        .collect()
        .last();
  }

  private Uni<Void> refill(Pool pool, Count count) {
    int missing = target - count.ready() - count.open();
    if (missing > 0 || count.open() > 0) {
      countSoon();
    }
    return order(pool, Math.min(missing, OPEN_ORDERS - count.open()));
  }

  private Uni<Void> order(Pool pool, int count) {
    if (count <= 0) {
      return Uni.createFrom().voidItem();
    }
    return seeds
        .next()
        .chain(seed -> orders.place(DungeonSource.generated(pool.ruleset(), seed), pool.label()))
        .chain(() -> order(pool, count - 1));
  }
}
