package dev.undercroft.leaderboard.intake;

import dev.undercroft.engine.Game;
import dev.undercroft.engine.Seeds;
import dev.undercroft.events.CallTotals;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameHeader;
import dev.undercroft.ranking.Abilities;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.views.wire.OutcomeJson;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/**
 * Stores open ranked games and verified results. It uses SQL, because every statement must be
 * idempotent when copies race, and a result and its tallies change in one transaction.
 */
@Singleton
class ResultStore implements Ledger {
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
  private final EntryStore entries;

  ResultStore(Sql sql, EntryStore entries) {
    this.sql = sql;
    this.entries = entries;
  }

  @Override
  public Uni<Boolean> has(UUID gameId) {
    return sql.first(row -> true, "select 1 from results where game_id = $1", gameId)
        .map(Optional::isPresent);
  }

  @Override
  public Uni<Void> open(GameHeader header) {
    return sql.run(OPEN, header.gameId(), EntryStore.idOf(header), header.startedAt());
  }

  @Override
  public Uni<Void> close(UUID gameId) {
    return sql.run("delete from open_games where game_id = $1", gameId);
  }

  @Override
  public Uni<Boolean> add(GameFinished result, Game game) {
    GameHeader header = result.header();
    CallTotals calls = result.calls();
    UUID entryId = EntryStore.idOf(header);
    String pack = header.ruleset().pack();
    String packHash = pack == null ? null : Seeds.hash(pack);
    Uni<Void> keepPack =
        pack == null
            ? Uni.createFrom().voidItem()
            : sql.run("insert into packs values ($1, $2) on conflict do nothing", packHash, pack);
    return keepPack
        .chain(() -> entries.ensure(header))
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
                    JsonObject.mapFrom(Abilities.percentages(game)),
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
}
