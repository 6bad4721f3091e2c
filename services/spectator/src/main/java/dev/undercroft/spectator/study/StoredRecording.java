package dev.undercroft.spectator.study;

import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a replay needs beyond a game's public row. Load it only for a finished game. */
@Entity
@Table(name = "recordings")
@SuppressWarnings("NullAway.Init")
public class StoredRecording extends PanacheEntityBase {
  @Id public UUID gameId;
  public @Nullable String pack;
  public byte[] actions;
  public @Nullable String level;
  public int levelIndex;
  public String stateHash;
  public boolean assisted;
}
