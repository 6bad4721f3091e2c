package dev.undercroft.leaderboard.insight;

import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A verified game's row. SQL functions write it, because each change also updates the tallies. */
@Entity
@Table(name = "results")
@Immutable
@SuppressWarnings("NullAway.Init")
public class StoredResult extends PanacheEntityBase {
  @Id public UUID gameId;
  public UUID entryId;
  public Instant finishedAt;
  public int score;
  public @Nullable Integer par;
  public String ending;
  public @Nullable String causeOfDeath;
  public int floor;
  public int turns;
  public boolean assisted;
  public int misses;
  public String seed;
  public @Nullable String exclusion;
  public int calls;
  public int firstChoices;
  public int usageCalls;
  public long inputTokens;
  public long outputTokens;
  public double seconds;
}
