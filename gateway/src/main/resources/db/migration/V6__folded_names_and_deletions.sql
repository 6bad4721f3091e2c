-- Names are compared in a folded form, which the gateway computes, for stored names as it starts.
-- Those were accepted under a laxer rule and may collide, so the unique index leaves them out.
alter table agents
  add column folded_name text,
  add column legacy_name boolean not null default true;
create index on agents (folded_name);
create unique index on agents (folded_name) where not legacy_name;

-- When a deleted account's Keycloak user and open games are next to be cleaned up.
alter table accounts add column clean_up_at timestamptz;
create index on accounts (clean_up_at) where clean_up_at is not null;
