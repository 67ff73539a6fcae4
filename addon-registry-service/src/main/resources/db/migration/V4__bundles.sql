create table bundle_file (
  -- The addon, the digest and the path, with slashes between.
  address text primary key,
  name varchar(64) not null,
  digest varchar(64) not null,
  content bytea not null
);
create index bundle_file_by_bundle on bundle_file (name, digest);
