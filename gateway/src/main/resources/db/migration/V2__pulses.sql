-- The latest traffic of each copy of the gateway, for the admin's live view. A crash may empty it.
create unlogged table pulses (
  copy uuid not null,
  at timestamptz not null,
  request_rate float8 not null,
  limited_rate float8 not null,
  error_rate float8 not null,
  errors bigint not null,
  median_millis float8 not null,
  p99_millis float8 not null,
  streams integer not null
);

create index on accounts (mail_at) where mail_at is not null;
