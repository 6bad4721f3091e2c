-- Every change of a result changes its tallies in the same transaction. Each function locks the
-- entry first, so that a recount never crosses another change.

-- All time, and the month, ISO week and day in UTC, named as the routes name them.
create or replace function periods_of(moment timestamptz) returns setof text language sql stable as $$
  select unnest(array['all',
    to_char(moment at time zone 'UTC', 'YYYY-MM'),
    to_char(moment at time zone 'UTC', 'IYYY-"W"IW'),
    to_char(moment at time zone 'UTC', 'YYYY-MM-DD')])
$$;

create or replace function with_games(counts integer[], score integer, games integer)
returns integer[] language plpgsql immutable as $$
begin
  counts := coalesce(counts, array_fill(0, array[101]));
  counts[score + 1] := counts[score + 1] + games;
  return counts;
end $$;

create or replace aggregate histogram(score integer, games integer) (
  sfunc = with_games, stype = integer[]);

-- A game that began before calls were recorded may have more misses than calls.
create or replace function choices_of(calls integer, misses integer, first_choices integer)
returns integer language sql immutable as $$
  select greatest(calls - misses, first_choices)
$$;

-- Stores and counts a result, unless its game or its seed is known. Says whether it was new.
-- The defaults let a copy of the previous release go on during an upgrade.
create or replace function add_result(
  new_game uuid, new_entry uuid, new_seed text, new_pack_hash text, new_actions bytea,
  new_finished_at timestamptz, new_ending text, new_floor integer, new_turns integer,
  new_score integer, new_cause text, new_abilities jsonb, new_assisted boolean, new_misses integer,
  new_calls integer default 0, new_first_choices integer default 0,
  new_usage_calls integer default 0, new_input_tokens bigint default 0,
  new_output_tokens bigint default 0, new_seconds double precision default 0)
returns boolean language plpgsql as $$
begin
  perform from entries where id = new_entry for no key update;
  insert into results (
    game_id, entry_id, seed, pack_hash, actions, finished_at, ending,
    floor, turns, score, cause_of_death, abilities, assisted, misses,
    calls, first_choices, usage_calls, input_tokens, output_tokens, seconds)
  values (
    new_game, new_entry, new_seed, new_pack_hash, new_actions, new_finished_at, new_ending,
    new_floor, new_turns, new_score, new_cause, new_abilities, new_assisted, new_misses,
    new_calls, new_first_choices, new_usage_calls, new_input_tokens, new_output_tokens, new_seconds)
  on conflict do nothing;
  if not found then
    return false;
  end if;
  insert into tallies
    select period, new_entry, with_games(null, new_score, 1), (new_ending = 'victory')::integer, 0, 0,
      (new_calls > 0)::integer, (new_input_tokens + new_output_tokens > 0)::integer,
      new_calls, choices_of(new_calls, new_misses, new_first_choices), new_first_choices,
      new_input_tokens, new_output_tokens
    from periods_of(new_finished_at) period
  on conflict (period, entry_id) do update
    set counts = with_games(tallies.counts, new_score, 1), wins = tallies.wins + excluded.wins,
      call_games = tallies.call_games + excluded.call_games,
      token_games = tallies.token_games + excluded.token_games,
      calls = tallies.calls + excluded.calls,
      choices = tallies.choices + excluded.choices,
      first_choices = tallies.first_choices + excluded.first_choices,
      input_tokens = tallies.input_tokens + excluded.input_tokens,
      output_tokens = tallies.output_tokens + excluded.output_tokens;
  update entries set assisted = true where id = new_entry and new_assisted and not assisted;
  insert into par_queue (game_id) values (new_game);
  return true;
end $$;

create or replace function set_par(game uuid, par_score integer) returns void language plpgsql as $$
declare
  result results;
begin
  perform from entries where id = (select entry_id from results where game_id = game)
    for no key update;
  update results set par = par_score where game_id = game and par is null returning * into result;
  if found and result.exclusion is null then
    update tallies set par_games = par_games + 1, par_lead = par_lead + result.score - par_score
    where entry_id = result.entry_id and period in (select periods_of(result.finished_at));
  end if;
  delete from par_queue where game_id = game;
end $$;

-- Makes an entry's tallies anew from its results. One whose games are all excluded keeps its rows.
create or replace function recount(entry uuid) returns void language plpgsql as $$
begin
  perform from entries where id = entry for no key update;
  delete from tallies where entry_id = entry;
  insert into tallies
    select period, entry, histogram(score, games), sum(wins), sum(par_games), sum(par_lead),
      sum(call_games), sum(token_games), sum(calls), sum(choices), sum(first_choices),
      sum(input_tokens), sum(output_tokens)
    from (
      select date_trunc('day', finished_at, 'UTC') as day, score,
        (count(*) filter (where exclusion is null))::integer as games,
        count(*) filter (where exclusion is null and ending = 'victory') as wins,
        count(par) filter (where exclusion is null) as par_games,
        coalesce(sum(score - par) filter (where exclusion is null), 0) as par_lead,
        count(*) filter (where exclusion is null and calls > 0) as call_games,
        count(*) filter (where exclusion is null and input_tokens + output_tokens > 0) as token_games,
        coalesce(sum(calls) filter (where exclusion is null), 0) as calls,
        coalesce(sum(choices_of(calls, misses, first_choices)) filter (where exclusion is null), 0)
          as choices,
        coalesce(sum(first_choices) filter (where exclusion is null), 0) as first_choices,
        coalesce(sum(input_tokens) filter (where exclusion is null), 0) as input_tokens,
        coalesce(sum(output_tokens) filter (where exclusion is null), 0) as output_tokens
      from results where entry_id = entry group by 1, 2) days, periods_of(day) period
    group by period;
  update entries
    set stale = false, assisted = exists (select from results where entry_id = entry and assisted)
    where id = entry;
end $$;

-- A null reason lets the result count again. Gives its entry, or null if there is no such result.
create or replace function set_exclusion(game uuid, reason text) returns uuid language plpgsql as $$
declare
  entry uuid := (select entry_id from results where game_id = game);
begin
  if entry is not null then
    perform from entries where id = entry for no key update;
    update results set exclusion = reason where game_id = game;
    perform recount(entry);
  end if;
  return entry;
end $$;
