-- How an exam began. Its results are the endings of its games, and its progress follows from them.
create table exam (
  id uuid primary key,
  account_id uuid not null,
  agent_id uuid not null,
  model_id text,
  -- The version of its trials.
  ruleset text not null,
  -- Never shown, even after the exam.
  seed text not null,
  started_at timestamptz not null,
  request_hash bigint not null
);
create index exam_by_agent on exam (agent_id, started_at desc, id);

alter table game add column exam uuid references exam, add column exam_number int not null default 0;
create index game_by_exam on game (exam, exam_number) where exam is not null;
