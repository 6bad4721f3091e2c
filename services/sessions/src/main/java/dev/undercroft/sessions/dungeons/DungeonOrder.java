package dev.undercroft.sessions.dungeons;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.undercroft.engine.DungeonSource;
import dev.undercroft.service.errors.ApiError;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A dungeon that was asked of mapgen, and its answer once that has come. */
@Entity
public class DungeonOrder extends PanacheEntityBase {
  private static final String STALE =
      """
      stockOf is null and orderedAt < instant - 5 minute
      or stockOf is not null and dungeon is null and orderedAt < instant - 20 second
      or stockOf not in ?1 and orderedAt < instant - 1 day
      """;

  private static final String COUNT_BY_POOL =
      """
      select stockOf, count(dungeon), count(*) - count(dungeon)
      from DungeonOrder where stockOf is not null group by stockOf
      """;

  /**
   * One pool's orders.
   *
   * @param open those that mapgen has yet to fill
   */
  record Count(int ready, int open) {}

  @Id UUID id = UUID.randomUUID();

  /** The label of the stock's pool, or null if a caller waits for this dungeon. */
  @Nullable String stockOf;

  String seed = "";

  /** Set by the database, so that all copies use one clock. */
  @Column(insertable = false, updatable = false)
  @Nullable Instant orderedAt;

  byte @Nullable [] dungeon;
  @Nullable String refusal;

  DungeonOrder() {}

  DungeonOrder(@Nullable String stockOf, String seed) {
    this.stockOf = stockOf;
    this.seed = seed;
  }

  static Uni<Integer> fill(UUID id, byte[] dungeon) {
    return update("dungeon = ?2 where id = ?1", id, dungeon);
  }

  static Uni<Integer> refuse(UUID id, String reason) {
    return update("refusal = ?2 where id = ?1", id, reason);
  }

  /** Null until mapgen has answered. */
  static Uni<DungeonOrder> findAnswered(UUID id) {
    return find("id = ?1 and (dungeon is not null or refusal is not null)", id).firstResult();
  }

  /**
   * By query, because Hibernate Reactive 3.2 mixes up the sessions of concurrent entity deletes.
   */
  static Uni<Long> deleteOrder(UUID id) {
    return delete("id", id);
  }

  /** Deletes what nobody waits for, what mapgen never filled, and the stock of removed rulesets. */
  static Uni<Long> deleteStale(List<String> currentPools) {
    return delete(STALE, currentPools);
  }

  static Uni<Map<String, Count>> countByPool() {
    return getSession()
        .chain(
            session -> session.createSelectionQuery(COUNT_BY_POOL, PoolRow.class).getResultList())
        .map(rows -> rows.stream().collect(toMap(PoolRow::label, PoolRow::count)));
  }

  ReadyDungeon dungeonOrRefusal(DungeonSource source) {
    if (refusal != null) {
      throw ApiError.invalid("ruleset", refusal);
    }
    return new ReadyDungeon(source, requireNonNull(dungeon));
  }

  public record PoolRow(String label, Long ready, Long open) {
    Count count() {
      return new Count(ready.intValue(), open.intValue());
    }
  }
}
