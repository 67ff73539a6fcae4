-- The primary key is what limits a member to one vote a poll. Counts stay in poll_option.
create table poll_vote (
  poll_id bigint not null,
  voter text not null,
  number integer not null,
  primary key (poll_id, voter),
  foreign key (poll_id, number) references poll_option (poll_id, number) on delete cascade
);
