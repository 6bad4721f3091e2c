alter table games
  add column guest     boolean not null default false,
  -- Set while a heavy game's cause of death is still to be found: when a copy may next try.
  add column cause_due timestamptz;
create index games_of_guests on games (finished_at) where guest and finished_at is not null;
create index games_without_cause on games (cause_due) where cause_due is not null;
