-- Events that the API has accepted and Kafka doesn't have yet.
create table event_outbox (
  id bigserial primary key,
  key text not null,
  event text not null
);

-- The last record of each partition that was queued, and the newest time among those before it.
create table event_position (
  partition text primary key,
  last_offset bigint not null default -1,
  last_time bigint not null default -1
);

-- One for each subscription. Whatever changes its deliveries or dead letters locks this row first.
create table event_queue (
  id bigserial primary key,
  addon varchar(64) not null,
  subscription varchar(64) not null,
  waiting integer not null default 0,
  dead integer not null default 0,
  dropped bigint not null default 0,
  unique (addon, subscription)
);

create table event_delivery (
  id bigserial primary key,
  queue bigint not null references event_queue on delete cascade,
  -- A hash of the subject.
  lane text not null,
  event text not null,
  failures integer not null default 0,
  -- Rises with each claim, so that one whose lease ran out can't settle it.
  claim integer not null default 0,
  -- Null unless it is the first of its lane. While it is being sent, the end of the lease.
  due_at timestamptz
);
create index event_delivery_by_lane on event_delivery (queue, lane, id);
create index event_delivery_due on event_delivery (queue, due_at) where due_at is not null;

create table dead_letter (
  id bigserial primary key,
  queue bigint not null references event_queue on delete cascade,
  type text not null,
  source text not null,
  subject text,
  event text not null,
  attempts integer not null,
  failure text not null,
  time timestamptz not null default now()
);
create index dead_letter_by_queue on dead_letter (queue, id);
