-- Null unless the game is a contest's. Such a game is sealed until it has an ending, which arrives
-- only once the contest has closed.
alter table games
  add column contest_id     uuid,
  add column entrant_id     uuid,
  add column contest_number integer;

create index games_of_contests on games (contest_id) where contest_id is not null;
