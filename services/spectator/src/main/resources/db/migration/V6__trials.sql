alter table games
  -- Null unless the game is a trial.
  add column trial_family text,
  add column trial_level  integer,
  -- Null, and 0, unless an exam dealt it.
  add column exam_id      uuid,
  add column trial_number integer not null default 0;
create index games_of_exams on games (exam_id) where exam_id is not null;

-- What the list holds by default, so that it never reads past thousands of trials.
create index listed_games_by_start on games (started_at desc)
  where trial_family is null or (exam_id is not null and finished_at is null);
create index listed_games_by_end on games (finished_at desc)
  where finished_at is not null
    and (trial_family is null or (exam_id is not null and finished_at is null));
