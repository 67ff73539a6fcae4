create table poll (
  id bigint generated always as identity primary key,
  question text not null
);

create table poll_option (
  id bigint generated always as identity primary key,
  poll_id bigint not null references poll on delete cascade,
  number integer not null check (number > 0),
  label text not null,
  votes bigint not null default 0,
  unique (poll_id, number)
);
