package dev.undercroft.leaderboard.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.engine.Game;
import dev.undercroft.engine.Seeds;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameHeader;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.views.wire.OutcomeJson;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Stores verified results. It uses SQL, because every statement must be idempotent when copies
 * race, and a result and its tallies change in one transaction.
 */
@Singleton
class ResultStore {
  private static final String ENSURE_ENTRY =
      """
      with agent as (insert into agents (id, name) values ($3, $7) on conflict do nothing)
      insert into entries (id, account_id, agent_id, model_id, ruleset, human)
      values ($1, $2, $3, $4, $5, $6) on conflict do nothing
      """;
  private final Sql sql;

  ResultStore(Sql sql) {
    this.sql = sql;
  }

  Uni<Boolean> has(UUID gameId) {
    return sql.first(row -> true, "select 1 from results where game_id = $1", gameId)
        .map(Optional::isPresent);
  }

  /** Says whether the result was new: false if its game or its seed is known. */
  Uni<Boolean> add(GameFinished result, Game game) {
    GameHeader header = result.header();
    String modelId = header.modelId() == null ? null : Sql.storable(header.modelId());
    UUID entryId = entryId(header.agentId(), header.ruleset().id(), modelId);
    String pack = header.ruleset().pack();
    String packHash = pack == null ? null : Seeds.hash(pack);
    Uni<Void> keepPack =
        pack == null
            ? Uni.createFrom().voidItem()
            : sql.run("insert into packs values ($1, $2) on conflict do nothing", packHash, pack);
    return keepPack
        .chain(
            () ->
                sql.run(
                    ENSURE_ENTRY,
                    entryId,
                    header.accountId(),
                    header.agentId(),
                    modelId,
                    header.ruleset().id(),
                    header.human(),
                    Sql.storable(header.agent())))
        .chain(
            () ->
                sql.first(
                    row -> row.getBoolean(0),
                    "select add_result($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14)",
                    result.gameId(),
                    entryId,
                    result.seed(),
                    packHash,
                    result.actions(),
                    result.finishedAt(),
                    OutcomeJson.word(result.outcome().ending()),
                    result.outcome().floor(),
                    result.outcome().turns(),
                    result.score(),
                    game.causeOfDeath(),
                    JsonObject.mapFrom(ResultVerifier.abilities(game)),
                    result.assisted(),
                    result.misses()))
        .map(Optional::orElseThrow);
  }

  /** The same in every copy and after every rebuild, so that links to an entry last. */
  private static UUID entryId(UUID agentId, String ruleset, @Nullable String modelId) {
    String name = agentId + "\n" + ruleset + (modelId == null ? "" : "\n" + modelId);
    return UUID.nameUUIDFromBytes(name.getBytes(UTF_8));
  }
}
