package dev.undercroft.sessions.contests;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Seeds;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.dungeons.ReadyDungeon;
import dev.undercroft.sessions.dungeons.SecretSeeds;
import dev.undercroft.sessions.play.GameWorkers;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Makes a contest's dungeons, and keeps them secret. They are made here and not by mapgen, so that
 * a contest needs no Kafka until it closes.
 */
@Singleton
public class ContestDungeons {
  private record Made(ReadyDungeon ready, String title) {}

  private final Sql sql;
  private final ContestStore store;
  private final SecretSeeds seeds;
  private final GameWorkers workers;

  ContestDungeons(Sql sql, ContestStore store, SecretSeeds seeds, GameWorkers workers) {
    this.sql = sql;
    this.store = store;
    this.seeds = seeds;
    this.workers = workers;
  }

  /**
   * Stores a contest with all of its dungeons, unless its id is taken by then.
   *
   * @param previous the contest that it repeats
   */
  public Uni<Void> createWith(
      UUID id,
      ContestPlan plan,
      @Nullable String pack,
      @Nullable UUID previous,
      long requestHash,
      RequestCost cost) {
    return Multi.createFrom()
        .range(1, plan.games() + 1)
        .onItem()
        .transformToUniAndConcatenate(
            number -> seeds.next().chain(seed -> make(plan.source(number, pack, seed), cost)))
        .collect()
        .asList()
        .chain(
            made ->
                store.insert(
                    id,
                    plan,
                    made.stream().map(Made::ready).toList(),
                    made.stream().map(Made::title).toList(),
                    previous,
                    requestHash));
  }

  /** Each is a job with a deadline of its own, so that other callers get their turns between. */
  private Uni<Made> make(DungeonSource source, RequestCost cost) {
    cost.renewDeadline();
    return workers.heavy(
        cost,
        () -> {
          Dungeon dungeon = Dungeons.make(Rulesets.load(source.ruleset()), source);
          byte[] encoded = DungeonCodec.encode(dungeon);
          cost.addStored(encoded.length);
          return new Made(new ReadyDungeon(source, encoded), dungeon.title());
        });
  }

  Uni<ReadyDungeon> toPlay(StoredContest contest, int number) {
    return sql.first(
            row ->
                new ReadyDungeon(
                    contest.plan().source(number, row.getString("pack"), row.getString("seed")),
                    Sql.bytes(row, "dungeon")),
            "select pack, seed, dungeon from contest_dungeon join contest on id = contest_dungeon.contest where id = $1 and number = $2",
            contest.id(),
            number)
        .map(found -> found.orElseThrow(() -> Ids.noSuch("contest")));
  }

  /** The only way out for a seed or a title. */
  public Uni<List<ContestDungeon>> toShow(StoredContest contest) {
    return sql.list(
        row -> shown(contest, row),
        "select number, seed, title from contest_dungeon where contest = $1 order by number",
        contest.id());
  }

  /** With the content pack that the contest was made with, whatever the arena has now. */
  public Uni<RulesetRef> rulesOf(StoredContest contest) {
    return sql.first(
            row -> new RulesetRef(contest.plan().ruleset(), row.getString("pack")),
            "select pack from contest where id = $1",
            contest.id())
        .map(found -> found.orElseThrow(() -> Ids.noSuch("contest")));
  }

  private static ContestDungeon shown(StoredContest contest, Row row) {
    int number = row.getInteger("number");
    String seed = row.getString("seed");
    return new ContestDungeon(
        number,
        contest.status() == StoredContest.Status.SCHEDULED ? null : Seeds.hash(seed),
        contest.closed() ? seed : null,
        contest.closed() ? row.getString("title") : null,
        contest.plan().trial(number));
  }
}
