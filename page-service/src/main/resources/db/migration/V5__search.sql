-- What search has been sent of each stored page, in each language.
create table search_page (
  id       text collate "C" primary key,
  digest   text   not null,
  revision bigint not null,
  version  bigint not null
);
