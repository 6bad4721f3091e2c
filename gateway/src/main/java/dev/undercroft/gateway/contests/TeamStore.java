package dev.undercroft.gateway.contests;

import static java.util.Objects.requireNonNull;

import dev.undercroft.gateway.accounts.AgentNames;
import dev.undercroft.gateway.contests.ContestCalls.Contest;
import dev.undercroft.gateway.keys.KeyCache;
import dev.undercroft.gateway.keys.KeySecret;
import dev.undercroft.gateway.keys.PublicNames;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/**
 * Stores each team as an account, an agent and a key, which share its id. This is SQL and no
 * entities, because a roster's rows go in with one statement. A team that is removed keeps its
 * agent, so that an admin can still hide the name on its games.
 */
@Singleton
public class TeamStore {
  private static final String ADD =
      """
      with given as (
        select * from unnest($1::uuid[], $2::text[], $3::text[], $4::text[], $5::text[])
          as given (id, name, folded_name, hash, hint)
        order by id),
      new_accounts as (
        insert into accounts (id, kind, status) select id, 'TEAM', 'ACTIVE' from given
        on conflict do nothing),
      new_agents as (
        insert into agents (id, account_id, name, folded_name, legacy_name, human, hidden, created_at)
        select id, id, name, folded_name, false, false, false, now() from given
        on conflict do nothing)
      insert into keys (id, agent_id, hash, hint, state, practice, contest_id, ruleset, track, created_at)
      select id, id, hash, hint, 'ACTIVE', true, $6, $7, $8, now() from given
      on conflict (id) do update set hash = excluded.hash, hint = excluded.hint
        where $9 and keys.state <> 'REVOKED'
      returning id""";

  private final Sql sql;
  private final KeyCache keyCache;

  TeamStore(Sql sql, KeyCache keyCache) {
    this.sql = sql;
    this.keyCache = keyCache;
  }

  Uni<List<Team>> teamsOf(Contest contest) {
    return sql.list(
        row ->
            new Team(
                row.getUUID("id"),
                PublicNames.teamOf(row.getString("agent")),
                row.getString("hint"),
                null,
                null),
        "select id, agent, hint from key_details where contest_id = $1 and kind = 'TEAM' order by lower(agent)",
        contest.contestId());
  }

  /**
   * Adds the teams that are new. Their keys practise on the contest's ruleset and track.
   *
   * @param replaceKeys whether the others take their new keys too, unless an admin revoked theirs
   * @return the teams whose keys were stored
   */
  Uni<Set<UUID>> store(Contest contest, List<Team> teams, boolean replaceKeys) {
    Function<Team, String> agent = team -> PublicNames.team(team.teamId(), team.name());
    return sql.list(
            row -> row.getUUID(0),
            ADD,
            teams.stream().map(Team::teamId).toArray(UUID[]::new),
            column(teams, agent),
            column(teams, agent.andThen(AgentNames::folded)),
            column(teams, team -> KeySecret.hash(requireNonNull(team.key()))),
            column(teams, team -> requireNonNull(team.hint())),
            contest.contestId(),
            contest.isOfTrials() ? null : contest.ruleset(),
            contest.isOfTrials() ? null : contest.track(),
            replaceKeys)
        .call(this::refreshKeys)
        .map(Set::copyOf);
  }

  Uni<Void> remove(UUID teamId) {
    return sql.run("delete from keys where id = $1", teamId).call(this::refreshKeys);
  }

  /** For a contest that has been deleted: its roster's keys end, and the others are untied. */
  public Uni<Void> releaseKeysOf(UUID contestId) {
    return sql.run(
            """
            with teams as (select id from key_details where contest_id = $1 and kind = 'TEAM'),
            ended as (delete from keys where id in (table teams))
            update keys set contest_id = null where contest_id = $1 and id not in (table teams)""",
            contestId)
        .call(this::refreshKeys);
  }

  private Uni<Void> refreshKeys() {
    return keyCache.refresh().onFailure().recoverWithNull();
  }

  private static String[] column(List<Team> teams, Function<Team, String> value) {
    return teams.stream().map(value).toArray(String[]::new);
  }
}
