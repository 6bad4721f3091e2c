-- An exam's slot has the exam's id as its game_id.
alter table slots add column kind text not null default 'GAME' check (kind in ('GAME', 'TRIAL', 'EXAM'));

-- As the take_slot without a kind, which older gateways call during an upgrade. The daily limits
-- are those of the kind. Games and trials share the limits at once, and exams have none.
create function take_slot(
  the_game uuid, the_account uuid, the_agent uuid, the_key uuid,
  key_per_day integer, key_at_once integer, account_per_day integer, account_at_once integer,
  the_kind text
) returns text language plpgsql as $$
begin
  perform pg_advisory_xact_lock(hashtextextended(
    (case when account_per_day is null then the_agent else the_account end)::text, 0));
  update slots set holders = holders + 1, tried_at = now() where game_id = the_game and kind = the_kind;
  if found then
    return 'TAKEN';
  end if;
  if exists (select from slots where game_id = the_game) then
    return 'OF_ANOTHER_KIND';
  end if;
  if (select count(*) from slots
      where key_id = the_key and kind = the_kind and taken_at >= start_of_day()) >= key_per_day then
    return 'KEY_PER_DAY';
  end if;
  if account_per_day is not null then
    if (select count(*) from slots
        where account_id = the_account and kind = the_kind and taken_at >= start_of_day()) >= account_per_day then
      return 'ACCOUNT_PER_DAY';
    end if;
  end if;
  if the_kind <> 'EXAM' then
    if (select count(*) from slots where key_id = the_key and kind <> 'EXAM' and state <> 'ENDED') >= key_at_once then
      return 'KEY_AT_ONCE';
    end if;
    if account_at_once is not null then
      if (select count(*) from slots
          where account_id = the_account and kind <> 'EXAM' and state <> 'ENDED') >= account_at_once then
        return 'ACCOUNT_AT_ONCE';
      end if;
    end if;
  end if;
  insert into slots (game_id, account_id, agent_id, key_id, kind)
  values (the_game, the_account, the_agent, the_key, the_kind);
  return 'TAKEN';
end $$;
