alter table accounts add column quota_declined_at timestamptz;

-- An admin made it a practice key, so its owner cannot undo that.
alter table keys add column practice_locked boolean not null default false;

-- Whose game or entry the subject is. The gateway stores neither, so it asks after the change.
alter table audit add column agent_id uuid;
