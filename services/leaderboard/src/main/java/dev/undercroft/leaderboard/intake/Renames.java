package dev.undercroft.leaderboard.intake;

import dev.undercroft.events.AgentRenamed;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Stores agents' public names. It is a SQL upsert, because copies race and the latest must win. */
@Singleton
class Renames {
  private static final String RENAME =
      """
      insert into agents (id, name, renamed_at) values ($1, $2, $3)
      on conflict (id) do update set name = excluded.name, renamed_at = excluded.renamed_at
      where agents.renamed_at < excluded.renamed_at
      """;
  private final Sql sql;

  Renames(Sql sql) {
    this.sql = sql;
  }

  Uni<Void> store(AgentRenamed renamed) {
    return sql.run(RENAME, renamed.agentId(), Sql.storable(renamed.agent()), renamed.at());
  }
}
