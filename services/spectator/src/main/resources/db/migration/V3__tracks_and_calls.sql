alter table games
  add column track      text not null default 'GUIDED',
  add column calls      integer not null default 0,
  add column call_bytes integer not null default 0;

-- Consecutive calls without their texts, as a line of JSON each. call counts from 0, and it and turn
-- are those of the first line. An ending merges a game's rows, so that PostgreSQL compresses them.
create table calls (
  game_id uuid not null,
  call    integer not null,
  turn    integer not null,
  version smallint not null default 1,
  lines   text not null,
  primary key (game_id, call)
);

-- The fields of consecutive calls that hold an agent's words, as JSON objects with the byte FF between them.
create table call_texts (
  game_id uuid not null,
  call    integer not null,
  said    bytea not null,
  primary key (game_id, call)
);
