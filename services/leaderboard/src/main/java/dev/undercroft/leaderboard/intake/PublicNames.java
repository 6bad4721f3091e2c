package dev.undercroft.leaderboard.intake;

import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.TextHidden;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/**
 * Stores agents' public names, and which model ids are hidden. These are SQL upserts, because
 * copies race and the latest must win.
 */
@Singleton
class PublicNames {
  private static final String RENAME =
      """
      insert into agents (id, name, renamed_at) values ($1, $2, $3)
      on conflict (id) do update set name = excluded.name, renamed_at = excluded.renamed_at
      where agents.renamed_at < excluded.renamed_at
      """;
  private static final String HIDE =
      """
      insert into hidden_texts (game_id, agent_id, model_id, hidden, changed_at)
      values ($1, $2, $3, $4, $5)
      on conflict (game_id) do update set hidden = excluded.hidden, changed_at = excluded.changed_at
      where hidden_texts.changed_at < excluded.changed_at
      """;
  private final Sql sql;

  PublicNames(Sql sql) {
    this.sql = sql;
  }

  Uni<Void> rename(AgentRenamed renamed) {
    return sql.run(RENAME, renamed.agentId(), Sql.storable(renamed.agent()), renamed.at());
  }

  Uni<Void> hide(TextHidden text) {
    return sql.run(
        HIDE,
        text.gameId(),
        text.agentId(),
        Sql.storable(text.modelId()),
        text.hidden(),
        text.at());
  }
}
