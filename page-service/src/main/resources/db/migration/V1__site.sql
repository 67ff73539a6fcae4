create table revision (value bigint not null);
insert into revision values (1);

create table outbox (
  id      bigserial primary key,
  subject text not null,
  event   text not null
);

-- Keys sort by bytes, so a folder is a range and a list's order is the same in every locale.
create table app (
  name     text collate "C" primary key,
  settings text   not null,
  zones    text   not null,
  grants   text   not null,
  revision bigint not null
);

create table page (
  path     text collate "C" primary key,
  source   text,
  trusted  boolean not null,
  revision bigint  not null
);
create index page_revision on page (revision);

create table signing_key (
  generation integer primary key,
  jwk        text not null
);

insert into app values (
  'main',
  '{"hostnames": ["*"], "basePath": "/", "title": "Inlay", "theme": "default", "languages": ["en"],
    "links": "path", "defaultPage": "home", "routes": [], "disabledAddons": [], "cacheRules": [],
    "session": {"cookieName": "inlay_session_main", "sameSite": "lax", "idle": 3600, "lifetime": 36000},
    "security": {"csrfExempt": []}}',
  '{"byName": {
    "welcome":   {"title": "Welcome", "access": "public"},
    "site":      {"title": "Site", "access": "public"},
    "cms":       {"title": "Content", "access": ["editors", "administrators"]},
    "adminzone": {"title": "Administration", "access": ["administrators"], "signInWithin": 900}}}',
  '{"screens": {}, "blocks": {}, "privileges": {}}',
  1
);
