-- What each key, account and address, and the guests' pool, has spent in one day (UTC).
create table daily_use (
  day date not null,
  scope text not null,
  owner text not null,
  cpu_micros bigint not null,
  stored_bytes bigint not null,
  refusals bigint not null,
  primary key (day, scope, owner)
);
