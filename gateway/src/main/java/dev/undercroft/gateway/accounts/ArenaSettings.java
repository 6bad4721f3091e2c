package dev.undercroft.gateway.accounts;

import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** What admins have chosen in the browser. The table has one row. */
@Entity
@Table(name = "arena")
public class ArenaSettings extends PanacheEntityBase {
  private static final int ONLY_ROW = 1;

  @Id public int id;

  /** Null leaves the choice to the gateway's configuration. */
  public @Nullable Boolean openSignUp;

  static Uni<ArenaSettings> load() {
    return findById(ONLY_ROW);
  }
}
