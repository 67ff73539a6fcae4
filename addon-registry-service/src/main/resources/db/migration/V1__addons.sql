create table addon (
  -- Byte order, so that a list's cursor means the same under every locale.
  name varchar(64) collate "C" primary key,
  url text not null,
  revision bigint not null,
  -- JSON, kept as text because jsonb would reorder screens and params.
  manifest text not null
);

create table revision (value bigint not null);
insert into revision values (0);

create table outbox (
  id bigserial primary key,
  subject text not null,
  event text not null
);
