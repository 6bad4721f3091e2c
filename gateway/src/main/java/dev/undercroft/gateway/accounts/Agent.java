package dev.undercroft.gateway.accounts;

import dev.undercroft.gateway.keys.PublicNames;
import dev.undercroft.service.errors.Ids;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A name that games and results belong to. */
@Entity
@Table(name = "agents")
@DynamicUpdate
@SuppressWarnings("NullAway.Init")
public class Agent extends PanacheEntityBase {
  @Id public UUID id;
  @ManyToOne public Account account;
  public String name;

  /** The name as {@link AgentNames} compares it. */
  public @Nullable String foldedName;

  /** Whether the name was stored before names were folded, so that another may fold alike. */
  public boolean legacyName;

  /** Whether this is its owner, playing in the browser. */
  public boolean human;

  public boolean hidden;
  public @Nullable Instant renamedAt;

  /** When the services are next to be told its public name. */
  public @Nullable Instant announceAt;

  public Instant createdAt;

  public static Agent of(UUID id, Account account, String name) {
    var agent = new Agent();
    agent.id = id;
    agent.account = account;
    agent.useName(name);
    agent.createdAt = Instant.now();
    return agent;
  }

  public static Uni<List<Agent>> allOf(UUID accountId) {
    return list(
        "from Agent g join fetch g.account a where a.id = ?1 order by g.createdAt", accountId);
  }

  /** Fails with a 404 if there is none. */
  public static Uni<Agent> withId(String id) {
    return Agent.<Agent>find(
            "from Agent g join fetch g.account where g.id = ?1", Ids.parse(id, "agent"))
        .firstResult()
        .onItem()
        .ifNull()
        .failWith(() -> Ids.noSuch("agent"));
  }

  public String publicName() {
    return PublicNames.of(id, name, hidden);
  }

  public void rename(String newName) {
    useName(newName);
    announce();
  }

  public void hide(boolean hide) {
    hidden = hide;
    announce();
  }

  private void useName(String newName) {
    name = newName;
    foldedName = AgentNames.folded(newName);
    legacyName = false;
  }

  private void announce() {
    renamedAt = Instant.now();
    announceAt = renamedAt;
  }
}
