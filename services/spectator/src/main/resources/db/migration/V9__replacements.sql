-- The practice game whose place this one took. No foreign key: that game's start may arrive later.
alter table games add column replaces uuid;
create index games_by_replaced on games (replaces) where replaces is not null;
