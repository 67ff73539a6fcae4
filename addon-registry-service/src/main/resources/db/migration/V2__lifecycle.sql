create table addon_history (
  id bigserial primary key,
  -- Not a foreign key: a history outlives its addon.
  name varchar(64) collate "C" not null,
  -- JSON.
  entry text not null
);
create index addon_history_by_name on addon_history (name, id);

-- An addon's latest step that needs a callback and has not been published.
create table addon_step (
  name varchar(64) collate "C" primary key,
  -- JSON.
  step text not null,
  idempotency_key text not null,
  holder text not null,
  -- When the holder's lease ends, in milliseconds since 1970 by this database's clock.
  held_until bigint not null
);

-- Removals whose cache purge has not been logged yet.
create table addon_eviction (
  revision bigint primary key,
  name varchar(64) not null
);
