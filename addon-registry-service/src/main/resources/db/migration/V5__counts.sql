-- A minute is counted from 1970.
create table call_count (
  minute bigint not null,
  addon varchar(64) not null,
  revision bigint not null,
  version text not null,
  calls bigint not null,
  errors bigint not null,
  millis bigint not null,
  primary key (addon, revision, minute)
);
create index call_count_by_minute on call_count (minute);

create table traffic_count (
  minute bigint primary key,
  hits bigint not null,
  stale bigint not null,
  misses bigint not null,
  errors bigint not null
);
