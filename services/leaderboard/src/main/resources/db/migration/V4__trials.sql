-- An entry of the Trials board has rows in trials, and none in results or tallies.
alter table entries
  add column of_trials boolean not null default false,
  -- Rises with every change of its trials, so that a copy knows when to rate it again.
  add column revision  bigint not null default 0;

-- The trials of exams, from their start. An ended one was played again and matched.
create table trials (
  game_id       uuid primary key,
  entry_id      uuid not null references entries,
  exam_id       uuid not null,
  number        integer not null,
  family        text not null,
  level         integer not null,
  started_at    timestamptz not null,
  -- Null while the trial is open.
  finished_at   timestamptz,
  ending        text,
  turns         integer,
  -- A secret seed is dealt once, so a second result on it is a copy.
  seed          text unique,
  actions       bytea,
  calls         integer not null default 0,
  input_tokens  bigint not null default 0,
  output_tokens bigint not null default 0,
  -- An admin's reason why the result does not count.
  exclusion     text
);
create index trials_by_entry on trials (entry_id);
create index trials_by_exam on trials (exam_id, number);

create function revise_entry() returns trigger language plpgsql as $$
begin
  update entries set revision = revision + 1 where id = coalesce(new.entry_id, old.entry_id);
  return null;
end $$;

create trigger revise_entry after insert or update or delete on trials
  for each row execute function revise_entry();
