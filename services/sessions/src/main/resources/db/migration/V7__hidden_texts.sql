-- Contests' games whose text an admin has hidden or shown again.
create table hidden_text (
  game   uuid primary key references game,
  hidden boolean not null,
  at     timestamptz not null
);
