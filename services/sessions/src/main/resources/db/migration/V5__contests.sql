-- A contest's results are the turn logs of its games, and its standings follow from them.
create table contest (
  id             uuid primary key,
  -- The account that made it.
  organiser      uuid not null,
  title          text not null,
  ruleset        text not null,
  pack           text,
  track          text not null,
  games          int not null,
  -- One element for each dungeon, or none unless the contest is of trials.
  trial_families text[] not null,
  trial_levels   int[] not null,
  roster         boolean not null,
  opens_at       timestamptz not null,
  closes_at      timestamptz not null,
  freeze_minutes int not null,
  repeat_days    int not null,
  -- The contest that this one repeats.
  previous       uuid unique,
  request_hash   bigint not null,
  -- When play stopped: at closes_at, or earlier by hand. No game is added once this is set.
  stopped_at     timestamptz,
  -- Set once every game has ended. Until then the games are sealed.
  closed         boolean not null default false,
  -- When the next try to make its repeat is due. Null unless one is owed.
  repeat_due     timestamptz
);
create index contest_unclosed on contest (closes_at) where not closed;
create index contest_by_organiser on contest (organiser);
create index contest_to_repeat on contest (repeat_due) where repeat_due is not null;

-- Made with the contest, so that no entrant waits for a generator.
create table contest_dungeon (
  contest uuid not null references contest on delete cascade,
  number  int not null,
  seed    text not null,
  title   text not null,
  dungeon bytea not null,
  primary key (contest, number)
);

create table contest_entrant (
  -- Follows from the contest and the account, or the key that stands alone.
  id       uuid primary key,
  contest  uuid not null references contest on delete cascade,
  agent_id uuid not null,
  agent    text not null,
  human    boolean not null
);
create index entrant_by_contest on contest_entrant (contest);
create index entrant_by_agent on contest_entrant (agent_id);

alter table game
  add column contest        uuid references contest,
  add column entrant        uuid references contest_entrant,
  add column contest_number int,
  -- A hash of the create's idempotency key, which a contest game's id does not follow from.
  add column request_key    bigint;
create index game_by_contest on game (contest) where contest is not null;
create index game_by_entrant on game (entrant) where entrant is not null;

-- A contest's entrants share its secret seeds.
drop index game_secret_seed;
create unique index game_secret_seed on game (seed) where not seed_known and contest is null;

comment on column turn_log.score is 'The score so far. Older games have it on their last record alone.';
