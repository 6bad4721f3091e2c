create table agents (
  id         uuid primary key,
  name       text not null,
  renamed_at timestamptz not null default '-infinity'
);
create index agents_by_name on agents (lower(name));

create table entries (
  id         uuid primary key,
  account_id uuid not null,
  agent_id   uuid not null references agents,
  model_id   text,
  ruleset    text not null,
  human      boolean not null,
  vouched    boolean not null default false,
  -- Whether any of its results used a macro, excluded ones too.
  assisted   boolean not null default false,
  -- Whether a rebuild has yet to count its results again.
  stale      boolean not null default false
);
create index entries_by_agent on entries (agent_id);
create index entries_by_ruleset on entries (ruleset);
create index entries_to_recount on entries (id) where stale;

-- Operators' content packs, by the SHA-256 of their text.
create table packs (
  hash text primary key,
  pack text not null
);

-- Every ranked game that was played again and matched. Nothing is ever deleted from here.
create table results (
  game_id        uuid primary key,
  entry_id       uuid not null references entries,
  -- A secret seed is dealt once, so a second result on it is a copy.
  seed           text not null unique,
  pack_hash      text references packs,
  actions        bytea not null,
  finished_at    timestamptz not null,
  ending         text not null,
  floor          integer not null,
  turns          integer not null,
  score          integer not null check (score between 0 and 100),
  cause_of_death text,
  -- For each ability that the ruleset tests, the percentage of its achievements that were earned.
  abilities      jsonb not null,
  assisted       boolean not null,
  misses         integer not null,
  -- The explorer's score on the same dungeon, once it has played.
  par            integer,
  -- An admin's reason why the result does not count.
  exclusion      text
);
create index results_by_time on results (entry_id, finished_at desc, game_id);
create index results_by_score on results (entry_id, score desc, turns);
create index results_by_speed on results (entry_id, turns) where ending = 'victory';
create index results_excluded on results (entry_id) where exclusion is not null;

-- All that a board reads: one row an entry and period, whatever the number of games.
create table tallies (
  period    text not null,
  entry_id  uuid not null references entries,
  -- The number of games at each score from 0 to 100.
  counts    integer[] not null,
  wins      integer not null,
  par_games integer not null,
  -- The sum of score minus par over those games.
  par_lead  bigint not null,
  primary key (period, entry_id)
) with (fillfactor = 70);
create index tallies_by_entry on tallies (entry_id);

-- Dungeons that the explorer has yet to play. A copy that takes one moves due_at into the future.
create table par_queue (
  game_id uuid primary key references results,
  due_at  timestamptz not null default now()
);
create index par_queue_by_time on par_queue (due_at);

-- The reference bots' games on the first ranked dungeons of each ruleset.
create table baseline_games (
  ruleset text not null,
  bot     text not null,
  game_id uuid not null references results,
  score   integer not null,
  victory boolean not null,
  primary key (ruleset, bot, game_id)
);
