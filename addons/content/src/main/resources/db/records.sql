-- The addon's own tables, in every database that it is given. Each statement can be run again.
select pg_advisory_xact_lock(hashtext('inlay records'));
set local client_min_messages = warning;

-- These two are used only in the default database.
create table if not exists inlay_schemas (
  addon text primary key,
  declaration text not null,
  -- False once the addon is removed and its tables are kept.
  installed boolean not null
);
create table if not exists inlay_state (
  name text primary key,
  value text not null
);

create table if not exists inlay_tables (
  type text primary key,
  definition text not null
);

create table if not exists inlay_outbox (
  id bigint generated always as identity primary key,
  topic text not null,
  subject text not null,
  event text not null
);

create table if not exists inlay_history (
  type text not null,
  row_id text not null,
  version integer not null,
  saved timestamptz not null default now(),
  author text,
  data jsonb not null,
  primary key (type, row_id, version)
);

create table if not exists inlay_slugs (
  type text not null,
  slug text not null,
  row_id text not null,
  primary key (type, slug)
);

create table if not exists inlay_files (
  key text primary key,
  type text not null,
  -- Null until a row takes the file.
  row_id text,
  uploader text not null,
  description jsonb not null,
  -- Null while a row or its history holds the file.
  expires timestamptz
);

-- "If not exists" would lock these tables against writes at every start.
do $$ begin
  if to_regclass('inlay_files_by_row') is null then
    create index inlay_slugs_by_row on inlay_slugs (type, row_id);
    create index inlay_files_by_row on inlay_files (type, row_id);
    create index inlay_files_by_expiry on inlay_files (expires) where expires is not null;
  end if;
end $$;
