-- A person's account has the id of their Keycloak user. Names, addresses and roles stay in Keycloak.
create table accounts (
  id uuid primary key,
  kind text not null check (kind in ('OPERATOR', 'PERSON', 'GUEST')),
  status text not null check (status in ('PENDING', 'ACTIVE', 'REJECTED', 'SUSPENDED', 'DELETED')),
  building text,
  quota_request text,
  games_per_day integer,
  concurrent integer,
  demoted_at timestamptz,
  mail_at timestamptz,
  created_at timestamptz not null default now()
);
create index on accounts (kind, created_at);

insert into accounts (id, kind, status) values ('00000000-0000-4000-8000-000000000001', 'OPERATOR', 'ACTIVE');

-- What admins have chosen in the browser. Null leaves the choice to the gateway's settings.
create table arena (open_sign_up boolean);
insert into arena values (null);

create table agents (
  id uuid primary key,
  account_id uuid not null references accounts on delete cascade,
  name text not null,
  human boolean not null,
  hidden boolean not null,
  renamed_at timestamptz,
  announce_at timestamptz,
  created_at timestamptz not null
);
create unique index on agents (lower(name));
create index on agents (account_id);
create index on agents (announce_at) where announce_at is not null;

create table keys (
  id uuid primary key,
  agent_id uuid not null references agents on delete cascade,
  hash text not null unique,
  hint text not null,
  label text,
  state text not null check (state in ('PENDING', 'ACTIVE', 'REVOKED')),
  practice boolean not null,
  ruleset text,
  timeout_seconds integer,
  games_per_day integer,
  concurrent integer,
  expires_at timestamptz,
  created_at timestamptz not null
);
create index on keys (agent_id);

create view key_details as
select k.*, g.account_id, g.name as agent, g.human, g.hidden, a.kind, a.status,
       a.games_per_day as account_games_per_day, a.concurrent as account_concurrent
from keys k join agents g on g.id = k.agent_id join accounts a on a.id = g.account_id;

-- Every gateway watches this number and drops its cached keys when it moves. The triggers are
-- deferred so that its row is the last that a transaction locks, which rules out a deadlock.
create table access_version (version bigint not null);
insert into access_version values (0);

create function access_changed() returns trigger language plpgsql as $$
begin
  update access_version set version = version + 1;
  return null;
end $$;

create constraint trigger access_changed after update or delete on keys
  deferrable initially deferred for each row execute function access_changed();
create constraint trigger access_changed after update of name, hidden on agents
  deferrable initially deferred for each row execute function access_changed();
create constraint trigger access_changed after update of status, games_per_day, concurrent on accounts
  deferrable initially deferred for each row execute function access_changed();

-- The quota ledger. `holders` counts the requests, all with one idempotency key, that are creating the game.
create table slots (
  game_id uuid primary key,
  account_id uuid not null,
  agent_id uuid not null,
  key_id uuid not null,
  state text not null default 'CREATING' check (state in ('CREATING', 'OPEN', 'ENDED')),
  holders integer not null default 1,
  taken_at timestamptz not null default now(),
  tried_at timestamptz not null default now()
);
create index on slots (key_id, taken_at);
create index on slots (account_id, taken_at);
create index on slots (key_id) where state <> 'ENDED';
create index on slots (account_id) where state <> 'ENDED';

create function start_of_day() returns timestamptz language sql stable as $$
  select date_trunc('day', now(), 'UTC')
$$;

-- Takes a slot, or names the quota that forbids it. The account's limits are null for the operator.
create function take_slot(
  the_game uuid, the_account uuid, the_agent uuid, the_key uuid,
  key_per_day integer, key_at_once integer, account_per_day integer, account_at_once integer
) returns text language plpgsql as $$
begin
  perform pg_advisory_xact_lock(hashtextextended(
    (case when account_per_day is null then the_agent else the_account end)::text, 0));
  update slots set holders = holders + 1, tried_at = now() where game_id = the_game;
  if found then
    return 'TAKEN';
  end if;
  if (select count(*) from slots where key_id = the_key and taken_at >= start_of_day()) >= key_per_day then
    return 'KEY_PER_DAY';
  end if;
  if account_per_day is not null then
    if (select count(*) from slots where account_id = the_account and taken_at >= start_of_day()) >= account_per_day then
      return 'ACCOUNT_PER_DAY';
    end if;
  end if;
  if (select count(*) from slots where key_id = the_key and state <> 'ENDED') >= key_at_once then
    return 'KEY_AT_ONCE';
  end if;
  if account_at_once is not null then
    if (select count(*) from slots where account_id = the_account and state <> 'ENDED') >= account_at_once then
      return 'ACCOUNT_AT_ONCE';
    end if;
  end if;
  insert into slots (game_id, account_id, agent_id, key_id) values (the_game, the_account, the_agent, the_key);
  return 'TAKEN';
end $$;

create function refund_slot(the_game uuid) returns void language plpgsql as $$
begin
  update slots set holders = holders - 1 where game_id = the_game and state = 'CREATING';
  delete from slots where game_id = the_game and state = 'CREATING' and holders <= 0;
end $$;

-- An entry is written before its action runs; `status` is the answer's, once there is one.
create table audit (
  id bigint generated always as identity primary key,
  at timestamptz not null default now(),
  admin text not null,
  method text not null,
  path text not null,
  subject uuid,
  body text not null,
  status integer
);
