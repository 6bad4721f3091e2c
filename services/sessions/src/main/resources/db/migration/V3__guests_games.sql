alter table game add column guest boolean not null default false;

create index game_of_guest on game (started_at) where guest;
-- A document is deleted with the last game that uses it.
create index game_by_level on game (level) where level is not null;
create index game_by_pack on game (pack) where pack is not null;
