package dev.undercroft.sessions.games;

import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Seeds;
import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.ContestTag;
import dev.undercroft.events.GameHeader;
import dev.undercroft.events.GameHeader.ForkPoint;
import dev.undercroft.events.TextHidden;
import dev.undercroft.events.TrialTag;
import dev.undercroft.service.storage.Entities;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.turnlog.LogRecord;
import dev.undercroft.sessions.turnlog.LogRecord.Totals;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Stores and loads how each game began. */
@Singleton
public class GameStore {
  // SQL, because a fork's first record of the turn log must commit with its game, and two copies
  // may insert the same game or document at once. The update that changes nothing locks a
  // document, so that GuestRetention cannot delete it under the new game. Two copies that deal one
  // trial conflict on its secret seed as well as on its id. The lock on a contest makes its close
  // wait for the game, so that the close cannot overlook it.
  private static final String INSERT =
      """
      with documents as (
        insert into document
        select * from (values ($8::text, $9::text), ($12::text, $13::text)) as given (hash, body)
        where hash is not null
        on conflict (hash) do update set body = excluded.body where false),
      created as (
        insert into game (
          id, account_id, agent_id, agent, human, model_id, ruleset, pack, seed, seed_known, level,
          level_index, ranked, forked_from, forked_turn, timeout_seconds, started_at, request_hash,
          dungeon, expiry_check_at, track, guest, exam, exam_number,
          contest, entrant, contest_number, request_key, replaces)
        select $1, $2, $3, $4, $5, $6, $7, $8, $10, $11, $12, $14, $15, $16, $17, $18::int,
               $19::timestamptz, $20, $21, $19::timestamptz + $18::int * interval '1 second',
               $26, $27, $28, $29, $30::uuid, $31, $32, $33, $34
        where $30::uuid is null or exists (
          select from contest where id = $30::uuid and stopped_at is null and closes_at > now() for share)
        on conflict do nothing
        returning id, started_at),
      inherited as (
        insert into turn_log (game, at, request_key, request_hash, sequence, turn, floor,
                              deepest_floor, misses, assisted, actions)
        select id, started_at, 0, 0, 1, $22, $23, $24, 0, false, $25::bytea
        from created where $25::bytea is not null)
      select id from created
      """;

  /**
   * The times that bound a running game, and can move while it is in memory.
   *
   * @param earliestIdle it does not time out for idling before this, which downtime moves on
   * @param close when its contest closes, if it has one
   */
  public record Deadlines(Instant earliestIdle, @Nullable Instant close) {}

  private final Sql sql;
  private final Entities entities;

  GameStore(Sql sql, Entities entities) {
    this.sql = sql;
    this.entities = entities;
  }

  /**
   * False if a game with that id already exists, or if its contest is over.
   *
   * @param inherited a fork's first record
   * @param requestKey kept for a contest's game, by which a retry finds it
   */
  public Uni<Boolean> insert(StoredGame game, @Nullable LogRecord inherited, long requestKey) {
    ContestTag contest = game.header().contest();
    GameHeader header = game.header();
    DungeonSource source = game.source();
    ForkPoint fork = header.forkedFrom();
    TrialTag trial = header.trial();
    Totals totals = inherited == null ? Totals.START : inherited.after();
    return sql.first(
            row -> row.getUUID(0),
            INSERT,
            header.gameId(),
            header.accountId(),
            header.agentId(),
            header.agent(),
            header.human(),
            header.modelId(),
            source.ruleset().id(),
            hashOf(source.ruleset().pack()),
            source.ruleset().pack(),
            source.seed(),
            game.seedKnown(),
            hashOf(source.level()),
            source.level(),
            source.levelIndex(),
            header.ranked(),
            fork == null ? null : fork.gameId(),
            fork == null ? null : fork.turn(),
            game.timeout().toSeconds(),
            header.startedAt(),
            game.requestHash(),
            game.dungeon(),
            totals.turn(),
            totals.floor(),
            totals.deepestFloor(),
            inherited == null ? null : inherited.actions(),
            header.track().word(),
            header.guest(),
            trial == null ? null : trial.examId(),
            trial == null ? 0 : trial.number(),
            contest == null ? null : contest.contestId(),
            contest == null ? null : contest.entrantId(),
            contest == null ? null : contest.number(),
            contest == null ? null : requestKey,
            game.replaces())
        .map(Optional::isPresent);
  }

  public Uni<Optional<StoredGame>> find(UUID gameId) {
    return entities
        .read(() -> GameEntity.<GameEntity>findById(gameId))
        .map(found -> Optional.ofNullable(found).map(GameEntity::stored));
  }

  public Uni<StoredGame> get(UUID gameId) {
    return find(gameId).map(found -> found.orElseThrow(GameIds::notFound));
  }

  /** Whether the game's contest has yet to close. Until then, its dungeon is a secret. */
  public Uni<Boolean> isSealed(UUID gameId) {
    return sealedAmong(List.of(gameId)).map(found -> !found.isEmpty());
  }

  public Uni<Set<UUID>> sealedAmong(List<UUID> gameIds) {
    Object ids = gameIds.toArray(UUID[]::new);
    return sql.list(
            row -> row.getUUID(0),
            "select game.id from game join contest on contest.id = game.contest where game.id = any($1) and not closed",
            ids)
        .map(Set::copyOf);
  }

  /** Whether the game's contest takes no more turns. */
  public Uni<Boolean> isPastItsClose(UUID gameId) {
    return sql.first(
            row -> true,
            """
        select from game join contest on contest.id = game.contest
        where game.id = $1 and (stopped_at is not null or closes_at <= now())
        """,
            gameId)
        .map(Optional::isPresent);
  }

  public Uni<Deadlines> deadlines(UUID gameId) {
    return sql.first(
            row ->
                new Deadlines(
                    Sql.instant(row, "expiry_check_at"),
                    row.getValue("close") == null ? null : Sql.instant(row, "close")),
            """
            select expiry_check_at,
                   (select coalesce(stopped_at, closes_at) from contest where id = game.contest) as close
            from game where id = $1
            """,
            gameId)
        .map(found -> found.orElseThrow(GameIds::notFound));
  }

  /**
   * Keeps an old name from coming back when a game is published again. It is SQL because it is a
   * conditional upsert: renames may arrive out of order, at two copies at once.
   */
  public Uni<Void> rename(AgentRenamed renamed) {
    return sql.run(
        """
        with latest as (
          insert into agent_name values ($1, $2, $3)
          on conflict (agent_id) do update set agent = excluded.agent, at = excluded.at
          where agent_name.at < excluded.at
          returning agent_id, agent),
        entrants as (
          update contest_entrant set agent = latest.agent from latest
          where contest_entrant.agent_id = latest.agent_id)
        update game set agent = latest.agent from latest where game.agent_id = latest.agent_id
        """,
        renamed.agentId(),
        renamed.agent(),
        renamed.at());
  }

  /** Only a contest's standings show a game's text here. The latest change wins. */
  public Uni<Void> hideText(TextHidden text) {
    return sql.run(
        """
        insert into hidden_text select id, $2, $3 from game where id = $1 and contest is not null
        on conflict (game) do update set hidden = excluded.hidden, at = excluded.at
        where hidden_text.at < excluded.at
        """,
        text.gameId(),
        text.hidden(),
        text.at());
  }

  private static @Nullable String hashOf(@Nullable String document) {
    return document == null ? null : Seeds.hash(document);
  }
}
