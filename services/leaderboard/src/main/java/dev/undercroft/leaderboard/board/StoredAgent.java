package dev.undercroft.leaderboard.board;

import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

/** An agent's public name. The intake writes it. */
@Entity
@Table(name = "agents")
@SuppressWarnings("NullAway.Init")
public class StoredAgent extends PanacheEntityBase {
  @Id public UUID id;
  public String name;
}
