package dev.undercroft.sessions.contests;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;

/** Stores who takes part in contests, and what they have been dealt. */
@Singleton
public class Entrants {
  /** One of an entrant's games. */
  public record Dealt(UUID gameId, int number, boolean finished, long requestKey) {}

  /** The gateway adds this to a team's name, so that the team takes no agent's. */
  private static final Pattern TEAM_SUFFIX = Pattern.compile(" \\(team [0-9a-f]{6}\\)$");

  // All or none. The lock makes the close wait, so that final standings never gain a row.
  private static final String ADD =
      """
      insert into contest_entrant (id, contest, agent_id, agent, human)
      select id, $1, agent_id, agent, human
      from unnest($2::uuid[], $3::uuid[], $4::text[], $5::bool[]) as given (id, agent_id, agent, human)
      where exists (select from contest where id = $1 and stopped_at is null for share)
        and (select count(*) from contest_entrant where contest = $1 and id <> all($2)) + cardinality($2) <= $6
      on conflict do nothing
      """;

  // A gateway may enter an agent under an old name just after a rename.
  private static final String SELECT =
      """
      select id, agent_id, coalesce(renamed.agent, entrant.agent) as agent, human
      from contest_entrant entrant left join agent_name renamed using (agent_id)
      """;

  private final Sql sql;

  Entrants(Sql sql) {
    this.sql = sql;
  }

  /**
   * Adds those that are new, and gives all as they are stored. Fails with a 409 if there is no room
   * or time.
   */
  public Uni<List<Entrant>> add(StoredContest contest, List<Entrant> entrants) {
    Object ids = entrants.stream().map(Entrant::id).toArray(UUID[]::new);
    return sql.run(
            ADD,
            contest.id(),
            ids,
            entrants.stream().map(Entrant::agentId).toArray(UUID[]::new),
            entrants.stream().map(Entrant::agent).toArray(String[]::new),
            entrants.stream().map(Entrant::human).toArray(Boolean[]::new),
            contest.plan().maxEntrants())
        .chain(() -> sql.list(row -> read(contest, row), SELECT + "where id = any($1)", ids))
        .call(
            stored ->
                stored.size() == entrants.stream().map(Entrant::id).distinct().count()
                    ? Uni.createFrom().voidItem()
                    : refusal(contest));
  }

  private Uni<Void> refusal(StoredContest contest) {
    return sql.first(
            row -> true, "select from contest where id = $1 and stopped_at is null", contest.id())
        .chain(
            running ->
                Uni.createFrom()
                    .failure(
                        running.isPresent()
                            ? ApiError.of(
                                    409,
                                    "This contest has room for "
                                        + contest.plan().maxEntrants()
                                        + " entrants.")
                                .with("reason", "CONTEST_FULL")
                            : ApiError.of(409, "This contest has closed.")
                                .with("reason", "CONTEST_NOT_OPEN")));
  }

  public Uni<Void> remove(UUID entrantId) {
    return ContestStore.unlessPlayed(
        sql.run("delete from contest_entrant where id = $1", entrantId),
        "An entrant that has played stays in the standings.");
  }

  /** In the order of their names. */
  public Uni<List<Entrant>> of(StoredContest contest) {
    return sql.list(
        row -> read(contest, row), SELECT + "where contest = $1 order by 3, id", contest.id());
  }

  /** In the order of their dungeons. */
  public Uni<List<Dealt>> gamesOf(UUID entrantId) {
    return sql.list(
        row -> new Dealt(row.getUUID(0), row.getInteger(1), row.getBoolean(2), row.getLong(3)),
        "select id, contest_number, ending is not null, request_key from game where entrant = $1 order by contest_number",
        entrantId);
  }

  private static Entrant read(StoredContest contest, Row row) {
    String agent = row.getString("agent");
    return new Entrant(
        row.getUUID("id"),
        row.getUUID("agent_id"),
        contest.plan().roster() ? TEAM_SUFFIX.matcher(agent).replaceFirst("") : agent,
        row.getBoolean("human"));
  }
}
