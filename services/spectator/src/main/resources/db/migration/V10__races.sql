create index games_by_seed on games (seed_hash, started_at desc);

-- Where recent races are looked for.
create index practice_games_by_end on games (finished_at desc)
  where finished_at is not null and not ranked and trial_family is null and forked_game is null;
