alter table slots
  drop constraint slots_kind_check,
  add constraint slots_kind_check check (kind in ('GAME', 'TRIAL', 'EXAM', 'REPLACEMENT'));
