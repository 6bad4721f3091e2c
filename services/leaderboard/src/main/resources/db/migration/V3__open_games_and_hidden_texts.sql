-- Ranked games that have started and not ended. An entry gets its row only with its first result.
create table open_games (
  game_id    uuid primary key,
  entry_id   uuid not null,
  started_at timestamptz not null
);
create index open_games_by_entry on open_games (entry_id, started_at);

-- Ranked games whose text an admin has hidden, or has shown again.
create table hidden_texts (
  game_id    uuid primary key,
  agent_id   uuid not null,
  model_id   text not null,
  hidden     boolean not null,
  changed_at timestamptz not null
);
create index hidden_texts_by_agent on hidden_texts (agent_id) where hidden;
