package dev.undercroft.gateway.accounts;

import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/**
 * Folds the names that were stored without their folded form, before the gateway takes requests. A
 * migration cannot, because PostgreSQL 17 has no Unicode case folding.
 */
@Singleton
class LegacyNames {
  private static final int BATCH = 1000;

  private record Stored(UUID id, String name) {}

  private final Sql sql;

  LegacyNames(Sql sql) {
    this.sql = sql;
  }

  void start(@Observes StartupEvent unused) {
    foldAll();
  }

  /** Blocks. */
  void foldAll() {
    for (List<Stored> batch = unfolded(); !batch.isEmpty(); batch = unfolded()) {
      sql.run(
              """
              update agents set folded_name = n.folded from unnest($1::uuid[], $2::text[]) n (id, folded)
              where agents.id = n.id and folded_name is null""",
              batch.stream().map(Stored::id).toArray(UUID[]::new),
              batch.stream().map(agent -> AgentNames.folded(agent.name())).toArray(String[]::new))
          .await()
          .indefinitely();
    }
  }

  private List<Stored> unfolded() {
    return sql.list(
            row -> new Stored(row.getUUID("id"), row.getString("name")),
            "select id, name from agents where folded_name is null order by id limit " + BATCH)
        .await()
        .indefinitely();
  }
}
