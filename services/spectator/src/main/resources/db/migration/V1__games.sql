create table agents (
  id         uuid primary key,
  name       text not null,
  renamed_at timestamptz not null default '-infinity'
);
create index agents_by_name on agents (name);

create table games (
  id               uuid primary key,
  agent_id         uuid not null references agents,
  model_id         text,
  ruleset          text not null,
  title            text not null,
  human            boolean not null,
  ranked           boolean not null,
  seed_hash        text not null,
  forked_game      uuid,
  forked_turn      integer,
  started_at       timestamptz not null,
  -- Every record of the turn log before this one is stored.
  next_sequence    integer not null default 1,
  turn             integer not null default 0,
  floor            integer not null default 1,
  reasoning_bytes  integer not null default 0,
  reasoning_hidden boolean not null default false,
  -- Null until the game ends.
  finished_at      timestamptz,
  ending           text,
  cause_of_death   text,
  score            integer,
  seed             text
) with (fillfactor = 85);
create index games_by_start on games (started_at desc);
create index games_running on games (started_at desc) where finished_at is null;
create index games_by_end on games (finished_at desc) where finished_at is not null;
create index games_by_agent on games (agent_id, started_at desc);

-- What it takes to play a game again. Apart from games, whose row changes with every turn.
create table recordings (
  game_id     uuid primary key references games,
  dungeon     bytea not null,
  pack        text,
  -- Null until the game ends, when its rows in turns are folded into actions.
  actions     bytea,
  level       text,
  level_index integer,
  state_hash  text,
  assisted    boolean
);

-- The actions of running games; turn is the game's turn after the last of a row's actions.
create table turns (
  game_id uuid not null,
  turn    integer not null,
  actions bytea not null,
  primary key (game_id, turn)
);

-- What the agent said with the action that led to a turn, as UTF-8, which may hold a NUL.
create table reasoning (
  game_id uuid not null,
  turn    integer not null,
  said    bytea not null,
  primary key (game_id, turn)
);
