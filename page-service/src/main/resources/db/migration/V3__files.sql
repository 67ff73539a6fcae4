-- A name is the file's path in a site folder, such as themes/dark/media/theme.css.
create table site_file (
  name        text collate "C" primary key,
  app         text collate "C" references app (name) on delete cascade,
  content     bytea not null,
  fingerprint text  not null,
  -- For an override, the original's text when it was saved; empty if that is not known.
  based_on    text  not null
);
create index site_file_app on site_file (app);

-- What addons have been seen to use, since HTTP can't list their folders.
create table addon_file (
  addon  text collate "C" not null,
  path   text collate "C" not null,
  -- The template that a view brought with it; empty if it brought none.
  source text not null,
  primary key (addon, path)
);
