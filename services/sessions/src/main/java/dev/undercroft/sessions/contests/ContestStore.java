package dev.undercroft.sessions.contests;

import dev.undercroft.engine.Track;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.sessions.dungeons.ReadyDungeon;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.pgclient.PgException;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Stores contests. It is SQL because each change is conditional on the database's clock, or on
 * another copy not having made it.
 */
@Singleton
public class ContestStore {
  /** Which contests to list. */
  public enum Filter {
    SCHEDULED("opens_at > now()"),
    OPEN("opens_at <= now() and not closed"),
    CLOSED("closed");

    private final String condition;

    Filter(String condition) {
      this.condition = condition;
    }
  }

  private static final String SELECT =
      """
      select id, organiser, title, ruleset, track, games, trial_families, trial_levels, roster, opens_at,
             closes_at, freeze_minutes, repeat_days, request_hash, stopped_at, closed, now() as read_at,
             (select id from contest later where later.previous = contest.id) as next,
             (select count(*) from contest_entrant entrant where entrant.contest = contest.id) as entrants
      from contest
      """;

  private static final String INSERT =
      """
      with created as (
        insert into contest (
          id, organiser, title, ruleset, pack, track, games, trial_families, trial_levels, roster,
          opens_at, closes_at, freeze_minutes, repeat_days, previous, request_hash)
        values ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16)
        on conflict do nothing
        returning id)
      insert into contest_dungeon
      select id, number, seed, title, dungeon
      from created, unnest($17::text[], $18::text[], $19::bytea[]) with ordinality as made (seed, title, dungeon, number)
      """;

  private static final String RESCHEDULE =
      """
      update contest set opens_at = $2, closes_at = $3, freeze_minutes = $4, repeat_days = $5
      where id = $1 and stopped_at is null and closes_at > now() and (opens_at = $2 or opens_at > now())
      returning id
      """;

  private final Sql sql;

  ContestStore(Sql sql) {
    this.sql = sql;
  }

  public static UUID parseId(String id) {
    return Ids.parse(id, "contest");
  }

  /** The database's time, at the API's precision. */
  public Uni<Instant> now() {
    return sql.first(
            row -> Sql.instant(row, "now"), "select date_trunc('milliseconds', now()) as now")
        .map(Optional::orElseThrow);
  }

  public Uni<Optional<StoredContest>> find(UUID id) {
    return sql.first(ContestStore::read, SELECT + "where id = $1", id);
  }

  public Uni<StoredContest> get(UUID id) {
    return find(id).map(found -> found.orElseThrow(() -> Ids.noSuch("contest")));
  }

  /**
   * Open ones first, then those to come, the soonest first, then closed ones, the latest first.
   *
   * @param organiser null for everybody's
   * @param agentId null, or only those that this agent has entered
   */
  public Uni<List<StoredContest>> list(
      @Nullable UUID organiser,
      @Nullable UUID agentId,
      Optional<Filter> filter,
      int limit,
      int offset) {
    return sql.list(
        ContestStore::read,
        SELECT
            + """
        where ($1::uuid is null or organiser = $1) and %s
          and ($4::uuid is null or id in (select contest from contest_entrant where agent_id = $4))
        order by closed, case when opens_at > now() then opens_at end nulls first,
                 coalesce(stopped_at, opens_at) desc, id
        limit $2 offset $3
        """
                .formatted(filter.map(chosen -> chosen.condition).orElse("true")),
        organiser,
        limit,
        offset,
        agentId);
  }

  /** Stores nothing if the id is taken. */
  Uni<Void> insert(
      UUID id,
      ContestPlan plan,
      List<ReadyDungeon> dungeons,
      List<String> titles,
      @Nullable UUID previous,
      long requestHash) {
    Schedule schedule = plan.schedule();
    return sql.run(
        INSERT,
        id,
        plan.organiser(),
        plan.title(),
        plan.ruleset(),
        dungeons.get(0).source().ruleset().pack(),
        plan.track().word(),
        plan.games(),
        plan.trials().stream().map(ContestTrial::family).toArray(String[]::new),
        plan.trials().stream().map(ContestTrial::level).toArray(Integer[]::new),
        plan.roster(),
        schedule.opensAt(),
        schedule.closesAt(),
        schedule.freezeMinutes(),
        schedule.repeatDays(),
        previous,
        requestHash,
        dungeons.stream().map(dungeon -> dungeon.source().seed()).toArray(String[]::new),
        titles.stream().map(Sql::storable).toArray(String[]::new),
        dungeons.stream().map(dungeon -> Buffer.buffer(dungeon.encoded())).toArray(Buffer[]::new));
  }

  /** False if the contest is over, or if this would move the opening of one that has opened. */
  public Uni<Boolean> reschedule(UUID id, Schedule schedule) {
    return sql.first(
            row -> true,
            RESCHEDULE,
            id,
            schedule.opensAt(),
            schedule.closesAt(),
            schedule.freezeMinutes(),
            schedule.repeatDays())
        .map(Optional::isPresent);
  }

  public Uni<Void> retitle(UUID id, String title) {
    return sql.run("update contest set title = $2 where id = $1", id, title);
  }

  public Uni<Void> delete(UUID id) {
    return unlessPlayed(
        sql.run("delete from contest where id = $1", id),
        "A contest cannot be deleted once anyone has played. Close it instead.");
  }

  /** A game's foreign key refuses the deletion, even if the game is being stored just now. */
  static Uni<Void> unlessPlayed(Uni<Void> deletion, String refusal) {
    return deletion
        .onFailure(
            failure ->
                failure instanceof PgException refused && "23503".equals(refused.getSqlState()))
        .transform(failure -> ApiError.of(409, refusal));
  }

  private static StoredContest read(Row row) {
    String[] families = row.getArrayOfStrings("trial_families");
    Integer[] levels = row.getArrayOfIntegers("trial_levels");
    var plan =
        new ContestPlan(
            row.getUUID("organiser"),
            row.getString("title"),
            row.getString("ruleset"),
            Track.named(row.getString("track")),
            row.getInteger("games"),
            IntStream.range(0, families.length)
                .mapToObj(i -> new ContestTrial(families[i], levels[i]))
                .toList(),
            row.getBoolean("roster"),
            new Schedule(
                Sql.instant(row, "opens_at"),
                Sql.instant(row, "closes_at"),
                row.getInteger("freeze_minutes"),
                row.getInteger("repeat_days")));
    return new StoredContest(
        row.getUUID("id"),
        plan,
        row.getValue("stopped_at") == null ? null : Sql.instant(row, "stopped_at"),
        row.getBoolean("closed"),
        row.getUUID("next"),
        row.getInteger("entrants"),
        row.getLong("request_hash"),
        Sql.instant(row, "read_at"));
  }
}
