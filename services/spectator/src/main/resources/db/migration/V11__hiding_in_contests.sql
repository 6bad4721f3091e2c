-- A contest's standings show model ids too.
drop trigger announce_hiding on games;
create trigger announce_hiding after update of reasoning_hidden on games
  for each row when ((new.ranked or new.contest_id is not null) and new.model_id is not null)
  execute function announce_hiding();
