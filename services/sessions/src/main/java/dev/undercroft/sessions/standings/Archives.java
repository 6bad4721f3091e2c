package dev.undercroft.sessions.standings;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.ranking.PairedRanking.PairedDifference;
import dev.undercroft.replay.ContestArchive;
import dev.undercroft.replay.ContestArchive.ArchivedDungeon;
import dev.undercroft.replay.ContestArchive.ArchivedGame;
import dev.undercroft.replay.ContestArchive.ArchivedStanding;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.contests.ContestDungeon;
import dev.undercroft.sessions.contests.ContestDungeons;
import dev.undercroft.sessions.contests.ContestPlan;
import dev.undercroft.sessions.contests.ContestTrial;
import dev.undercroft.sessions.contests.StoredContest;
import dev.undercroft.sessions.turnlog.TurnLog;
import dev.undercroft.views.wire.OutcomeJson;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes a closed contest's archive, a few games at a time, as fast as its caller reads. */
@Singleton
class Archives {
  private static final int GAMES_A_PAGE = 16;

  /** Charged beforehand, since a cost travels in the answer's headers. */
  private static final Duration COST_OF_A_GAME = Duration.ofNanos(300_000);

  private static final String GAMES =
      """
      select id, entrant, contest_number, last.ending, last.floor, last.turn, last.score, last.state_hash,
             (select string_agg(actions, '' order by sequence) from turn_log where game = game.id) as actions
      from game %s where id = any($1) order by contest_number, entrant
      """
          .formatted(TurnLog.LAST_RECORD);

  private final Sql sql;
  private final ContestDungeons dungeons;

  Archives(Sql sql, ContestDungeons dungeons) {
    this.sql = sql;
    this.dungeons = dungeons;
  }

  /** A dungeon's games come together, so that a check makes each dungeon once. */
  Multi<byte[]> of(Table table, RequestCost cost) {
    cost.addCpu(COST_OF_A_GAME.multipliedBy(table.played().size()));
    Multi<byte[]> games =
        Multi.createFrom()
            .iterable(table.played())
            .map(played -> played.game().gameId())
            .group()
            .intoLists()
            .of(GAMES_A_PAGE)
            .onItem()
            .transformToUniAndConcatenate(this::page)
            .onItem()
            .transformToIterable(page -> page)
            .map(ContestArchive::line);
    return Multi.createBy()
        .concatenating()
        .streams(
            dungeons
                .rulesOf(table.contest())
                .map(rules -> ContestArchive.line(head(table, rules)))
                .toMulti(),
            games);
  }

  private Uni<List<ArchivedGame>> page(List<UUID> gameIds) {
    Object ids = gameIds.toArray(UUID[]::new);
    return sql.list(Archives::game, GAMES, ids);
  }

  private static ContestArchive.Head head(Table table, RulesetRef rules) {
    StoredContest contest = table.contest();
    ContestPlan plan = contest.plan();
    return new ContestArchive.Head(
        ContestArchive.FORMAT,
        ContestArchive.FORMAT_VERSION,
        contest.id().toString(),
        plan.title(),
        rules.id(),
        rules.pack(),
        plan.track().word(),
        plan.schedule().opensAt().toString(),
        contest.closesAt().toString(),
        table.dungeons().stream().map(Archives::dungeon).toList(),
        table.lines().stream().map(line -> standing(line.standing())).toList());
  }

  private static ArchivedDungeon dungeon(ContestDungeon dungeon) {
    ContestTrial trial = dungeon.trial();
    return new ArchivedDungeon(
        requireNonNull(dungeon.seedHash()),
        requireNonNull(dungeon.seed()),
        trial == null ? null : trial.family(),
        trial == null ? 1 : trial.level());
  }

  private static ArchivedStanding standing(ContestStanding standing) {
    return new ArchivedStanding(
        standing.rank(),
        standing.entrantId().toString(),
        standing.agent(),
        standing.games(),
        standing.totalScore(),
        standing.meanScore(),
        gap(standing.behindLeader()),
        gap(standing.aheadOfNext()));
  }

  private static ContestArchive.@Nullable Gap gap(@Nullable PairedDifference gap) {
    return gap == null ? null : new ContestArchive.Gap(gap.mean(), gap.low(), gap.high());
  }

  private static ArchivedGame game(Row row) {
    return new ArchivedGame(
        row.getUUID("id").toString(),
        row.getUUID("entrant").toString(),
        row.getInteger("contest_number"),
        OutcomeJson.write(
            new Outcome.Ended(
                Ending.valueOf(row.getString("ending")),
                row.getInteger("floor"),
                row.getInteger("turn"))),
        row.getInteger("score"),
        row.getString("state_hash"),
        Sql.bytes(row, "actions"));
  }
}
