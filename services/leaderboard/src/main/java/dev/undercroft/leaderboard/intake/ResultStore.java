package dev.undercroft.leaderboard.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.engine.Game;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Track;
import dev.undercroft.events.CallTotals;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameHeader;
import dev.undercroft.events.RankedGameStarted;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.views.wire.OutcomeJson;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Stores open ranked games and verified results. It uses SQL, because every statement must be
 * idempotent when copies race, and a result and its tallies change in one transaction.
 */
@Singleton
class ResultStore {
  private static final String ENSURE_ENTRY =
      """
      with agent as (insert into agents (id, name) values ($3, $7) on conflict do nothing)
      insert into entries (id, account_id, agent_id, model_id, ruleset, human, track)
      values ($1, $2, $3, $4, $5, $6, $8) on conflict do nothing
      """;
  private static final String ADD_RESULT =
      """
      select add_result($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14,
        $15, $16, $17, $18, $19, $20)
      """;

  /** A start may be sent again after its result. */
  private static final String OPEN =
      """
      insert into open_games (game_id, entry_id, started_at)
      select $1, $2, $3 where not exists (select from results where game_id = $1)
      on conflict do nothing
      """;

  private final Sql sql;

  ResultStore(Sql sql) {
    this.sql = sql;
  }

  Uni<Boolean> has(UUID gameId) {
    return sql.first(row -> true, "select 1 from results where game_id = $1", gameId)
        .map(Optional::isPresent);
  }

  Uni<Void> open(RankedGameStarted started) {
    GameHeader header = started.header();
    return sql.run(OPEN, header.gameId(), entryId(header), header.startedAt());
  }

  Uni<Void> close(UUID gameId) {
    return sql.run("delete from open_games where game_id = $1", gameId);
  }

  /** Says whether the result was new: false if its game or its seed is known. */
  Uni<Boolean> add(GameFinished result, Game game) {
    GameHeader header = result.header();
    CallTotals calls = result.calls();
    UUID entryId = entryId(header);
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
                    modelId(header),
                    header.ruleset().id(),
                    header.human(),
                    Sql.storable(header.agent()),
                    header.track().word()))
        .chain(
            () ->
                sql.first(
                    row -> row.getBoolean(0),
                    ADD_RESULT,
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
                    result.misses(),
                    calls.calls(),
                    calls.firstChoices(),
                    calls.withUsage(),
                    calls.inputTokens(),
                    calls.outputTokens(),
                    calls.seconds()))
        .map(Optional::orElseThrow);
  }

  private static @Nullable String modelId(GameHeader header) {
    return header.modelId() == null ? null : Sql.storable(header.modelId());
  }

  /**
   * The same in every copy and after every rebuild, so that links to an entry last. A guided entry
   * has the id from before there were tracks. Another track goes first, where no model id can
   * imitate it.
   */
  private static UUID entryId(GameHeader header) {
    String track = header.track() == Track.GUIDED ? "" : header.track().word() + "\n";
    String model = header.modelId() == null ? "" : "\n" + modelId(header);
    String name = track + header.agentId() + "\n" + header.ruleset().id() + model;
    return UUID.nameUUIDFromBytes(name.getBytes(UTF_8));
  }
}
