package dev.undercroft.leaderboard.exam;

import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A trial's row. The intake writes it. */
@Entity
@Table(name = "trials")
@Immutable
@SuppressWarnings("NullAway.Init")
public class StoredTrial extends PanacheEntityBase {
  @Id public UUID gameId;
  public UUID entryId;
  public UUID examId;
  public int number;
  public String family;
  public int level;
  public Instant startedAt;

  /** This and the turns are null while the trial is open. */
  public @Nullable String ending;

  public @Nullable Integer turns;
  public int calls;
  public long inputTokens;
  public long outputTokens;
  public @Nullable String exclusion;

  boolean ended() {
    return ending != null;
  }

  boolean passed() {
    return "victory".equals(ending);
  }
}
