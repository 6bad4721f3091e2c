alter table keys add column track text;

-- A view keeps the columns that its tables had when it was made.
drop view key_details;
create view key_details as
select k.*, g.account_id, g.name as agent, g.human, g.hidden, a.kind, a.status,
       a.games_per_day as account_games_per_day, a.concurrent as account_concurrent
from keys k join agents g on g.id = k.agent_id join accounts a on a.id = g.account_id;
