-- The practice game whose place this one took. No foreign key: a guest's older game is deleted first.
alter table game add column replaces uuid;
