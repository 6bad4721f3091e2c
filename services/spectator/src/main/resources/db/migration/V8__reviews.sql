-- The queue of reviews, and the finished ones. Each copy of the service makes only its own version.
create table reviews (
  game_id     uuid not null references games on delete cascade,
  version     integer not null,
  -- Whose budget it spends. Null once they have been charged in full.
  payer       text,
  -- What it took, less the deposit that was charged when it was asked for.
  owed_micros bigint not null,
  -- Reviews are made in the order of these two, and a payer has one review in each round.
  round       bigint not null,
  asked_at    timestamptz not null default clock_timestamp(),
  attempts    integer not null default 0,
  -- Until then one copy is making it.
  lease_until timestamptz not null default '-infinity',
  -- Null until it is finished, when it has either a review or a failure.
  finished_at timestamptz,
  review      text,
  failure     text,
  primary key (game_id, version)
);
create index reviews_waiting on reviews (round, asked_at) where finished_at is null;
create index reviews_unpaid on reviews (payer) where payer is not null;
create index reviews_failed on reviews (finished_at) where failure is not null;
