alter table accounts add column organiser_demoted_at timestamptz;

-- A team of a roster is an account, an agent and a key, which share one id.
alter table accounts
  drop constraint accounts_kind_check,
  add constraint accounts_kind_check check (kind in ('OPERATOR', 'PERSON', 'GUEST', 'TEAM'));

-- Contests are in the schema of sessions, so this is no foreign key.
alter table keys add column contest_id uuid;
create index on keys (contest_id) where contest_id is not null;

drop view key_details;
create view key_details as
select k.*, g.account_id, g.name as agent, g.human, g.hidden, a.kind, a.status,
       a.games_per_day as account_games_per_day, a.concurrent as account_concurrent
from keys k join agents g on g.id = k.agent_id join accounts a on a.id = g.account_id;
