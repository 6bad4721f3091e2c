-- Ranked games whose text an admin has hidden or shown again, which the leaderboard must learn.
create table hiding_announcements (
  game_id     uuid primary key references games on delete cascade,
  changed_at  timestamptz not null default clock_timestamp(),
  announce_at timestamptz not null default now()
);

insert into hiding_announcements (game_id)
  select id from games where reasoning_hidden and ranked and model_id is not null;

create function announce_hiding() returns trigger language plpgsql as $$
begin
  insert into hiding_announcements (game_id) values (new.id)
  on conflict (game_id) do update set changed_at = default, announce_at = default;
  return null;
end $$;

create trigger announce_hiding after update of reasoning_hidden on games
  for each row when (new.ranked and new.model_id is not null) execute function announce_hiding();
