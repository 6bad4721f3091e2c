-- An entity needs a primary key, and this one also keeps the table to a single row.
alter table arena add column id integer primary key default 1 check (id = 1);
