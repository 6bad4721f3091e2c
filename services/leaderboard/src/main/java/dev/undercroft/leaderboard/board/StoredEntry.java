package dev.undercroft.leaderboard.board;

import dev.undercroft.engine.Track;
import dev.undercroft.service.errors.Ids;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.Formula;
import org.jspecify.annotations.Nullable;

/** An entry's row. The intake creates it with the entry's first result, or its first trial. */
@Entity
@Table(name = "entries")
@DynamicUpdate
@SuppressWarnings("NullAway.Init")
public class StoredEntry extends PanacheEntityBase {
  @Id public UUID id;
  @ManyToOne public StoredAgent agent;
  public @Nullable String modelId;
  public String ruleset;
  public String track;
  public boolean human;
  public boolean vouched;

  @Formula(Entry.MODEL_HIDDEN)
  public boolean modelHidden;

  /** Whether any of its results used a macro, excluded ones too. */
  public boolean assisted;

  /** Whether a rebuild has yet to count its results again. */
  public boolean stale;

  /** Whether it stands on the Trials board, and on no other. */
  public boolean ofTrials;

  /** Rises with every change of its trials. */
  public long revision;

  /** Fails with a 404 if there is none. */
  public static Uni<StoredEntry> withId(UUID id) {
    return StoredEntry.<StoredEntry>findById(id)
        .onItem()
        .ifNull()
        .failWith(() -> Ids.noSuch("entry"));
  }

  public Entry toEntry() {
    return new Entry(
        id,
        agent.name,
        modelHidden ? null : modelId,
        ruleset,
        Track.named(track),
        human,
        vouched,
        assisted);
  }
}
