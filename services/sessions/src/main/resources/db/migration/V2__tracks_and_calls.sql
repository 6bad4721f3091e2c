alter table game add column track text not null default 'guided';

-- Both are JSON. An input's record holds its call, and every record from a game's first call on
-- holds the sums over its calls so far.
alter table turn_log add column call text, add column call_totals text;
