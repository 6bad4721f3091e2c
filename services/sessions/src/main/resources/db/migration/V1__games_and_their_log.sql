-- A content pack or a user's level, stored once under its SHA-256.
create table document (
  hash text primary key,
  body text not null
);

-- A game's row is record 0 of its log.
create table game (
  id uuid primary key,
  account_id uuid not null,
  agent_id uuid not null,
  agent text not null,
  human boolean not null,
  model_id text,
  ruleset text not null,
  pack text references document,
  seed text not null,
  -- False while only the server knows the seed.
  seed_known boolean not null,
  level text references document,
  level_index int not null,
  ranked boolean not null,
  forked_from uuid,
  forked_turn int,
  timeout_seconds int not null,
  started_at timestamptz not null,
  request_hash bigint not null,
  dungeon bytea not null,

  -- The game does not time out before this. It is moved on when it comes up, not by each turn.
  expiry_check_at timestamptz not null,
  -- Copied from the last record, so that open games can be indexed.
  ending text,

  spectator_confirmed boolean not null default false,
  leaderboard_confirmed boolean not null default false,
  -- When an ended game is next published again or, once confirmed, compacted. Null after that.
  due_at timestamptz,
  republished int not null default 0
);

create unique index game_secret_seed on game (seed) where not seed_known;
create index game_by_agent on game (agent_id, started_at desc, id);
create index game_open on game (expiry_check_at) where ending is null;
create index game_due on game (due_at) where due_at is not null;

-- One record a request. The primary key is the fence against a second writer.
create table turn_log (
  game uuid not null,
  at timestamptz not null,
  request_key bigint not null,
  request_hash bigint not null,
  sequence int not null,
  turn int not null,
  floor int not null,
  deepest_floor int not null,
  misses int not null,
  assisted boolean not null,
  actions bytea not null,
  reasoning text,
  -- These three are set on a game's last record alone.
  ending text,
  score int,
  state_hash text,
  primary key (game, sequence)
);

-- Dungeons asked of mapgen: for the stock, or for a caller who is waiting.
create table dungeon_order (
  id uuid primary key,
  -- The ruleset whose stock it is for, with its pack's hash; null for a waiting caller.
  stock_of text,
  seed text not null,
  ordered_at timestamptz not null default now(),
  dungeon bytea,
  refusal text
);

create sequence seed_supply;

-- When any copy last looked for expired games. A gap is time that the arena was down.
create table heartbeat (
  at timestamptz not null
);
insert into heartbeat values (now());

-- The latest name of an agent that was hidden or made anonymous.
create table agent_name (
  agent_id uuid primary key,
  agent text not null,
  at timestamptz not null
);
