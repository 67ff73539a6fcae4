alter table app add column menus text not null default '{"byName": {}}';

-- Times are milliseconds since the epoch; 0 if unknown.
alter table page add column saved bigint not null default 0;

create table page_version (
  number      bigserial primary key,
  path        text collate "C" not null,
  action      text   not null,
  title       text   not null,
  access      text   not null,
  source      text   not null,
  author_id   text,
  author_name text,
  saved       bigint not null
);
create index page_version_path on page_version (path, number);

insert into page_version (path, action, title, access, source, saved)
select path, 'CREATED', source::jsonb ->> 'title', (source::jsonb -> 'access')::text,
       (source::jsonb || jsonb_build_object('sanitize', not trusted))::text,
       (extract(epoch from now()) * 1000)::bigint
from page where source is not null order by revision;

create table draft (
  path      text collate "C" not null,
  author_id text   not null,
  -- Empty for the page itself.
  language  text   not null,
  summary   text   not null,
  body      text   not null,
  saved     bigint not null,
  primary key (path, author_id, language)
);
create index draft_author on draft (author_id);

create table audit_line (
  number    bigserial primary key,
  received  timestamptz not null default now(),
  user_id   text,
  user_name text,
  path      text not null,
  line      text not null
);
create index audit_line_received on audit_line (received);
