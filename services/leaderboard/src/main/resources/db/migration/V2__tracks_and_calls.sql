alter table entries add column track text not null default 'guided';

-- A game's inputs, misses included. A game that was played by actions alone has none.
alter table results
  add column calls         integer not null default 0,
  add column first_choices integer not null default 0,
  -- How many calls came with usage, and the sums of what they reported.
  add column usage_calls   integer not null default 0,
  add column input_tokens  bigint not null default 0,
  add column output_tokens bigint not null default 0,
  add column seconds       double precision not null default 0;

alter table tallies
  -- How many games had a call, and how many reported a token.
  add column call_games    integer not null default 0,
  add column token_games   integer not null default 0,
  add column calls         bigint not null default 0,
  -- The calls that were no miss.
  add column choices       bigint not null default 0,
  add column first_choices bigint not null default 0,
  -- Clients report these, so their sums have no bound.
  add column input_tokens  numeric not null default 0,
  add column output_tokens numeric not null default 0;

alter table baseline_games
  -- 'any' for a bot that never reads the choices.
  add column track         text not null default 'any',
  add column calls         integer not null default 0,
  add column first_choices integer not null default 0,
  drop constraint baseline_games_pkey,
  add primary key (ruleset, bot, track, game_id);

-- It gains parameters, and `create or replace` would leave this form beside the new one.
drop function if exists add_result(
  uuid, uuid, text, text, bytea, timestamptz, text, integer, integer, integer, text, jsonb,
  boolean, integer);
