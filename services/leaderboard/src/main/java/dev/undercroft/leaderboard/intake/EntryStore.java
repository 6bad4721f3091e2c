package dev.undercroft.leaderboard.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.engine.Track;
import dev.undercroft.events.GameHeader;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Creates entries. It uses a SQL upsert, because copies race. */
@Singleton
class EntryStore {
  private static final String ENSURE =
      """
      with agent as (insert into agents (id, name) values ($3, $7) on conflict do nothing)
      insert into entries (id, account_id, agent_id, model_id, ruleset, human, track, of_trials)
      values ($1, $2, $3, $4, $5, $6, $8, $9) on conflict do nothing
      """;

  private final Sql sql;

  EntryStore(Sql sql) {
    this.sql = sql;
  }

  /** Creates the game's entry, unless it exists. */
  Uni<Void> ensure(GameHeader header) {
    return sql.run(
        ENSURE,
        idOf(header),
        header.accountId(),
        header.agentId(),
        modelId(header),
        header.ruleset().id(),
        header.human(),
        Sql.storable(header.agent()),
        header.track().word(),
        header.trial() != null);
  }

  /**
   * The same in every copy and after every rebuild, so that links to an entry last. A guided entry
   * has the id from before there were tracks. Any other board's name goes first, where no model id
   * can imitate it.
   */
  static UUID idOf(GameHeader header) {
    String track = header.track() == Track.GUIDED ? "" : header.track().word() + "\n";
    String board = header.trial() == null ? track : "trials\n";
    String model = header.modelId() == null ? "" : "\n" + modelId(header);
    String name = board + header.agentId() + "\n" + header.ruleset().id() + model;
    return UUID.nameUUIDFromBytes(name.getBytes(UTF_8));
  }

  private static @Nullable String modelId(GameHeader header) {
    return header.modelId() == null ? null : Sql.storable(header.modelId());
  }
}
