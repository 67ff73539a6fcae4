-- A key is published when it is made, and signs from this time on, in seconds since the epoch.
alter table signing_key add column active_from bigint not null default 0;
