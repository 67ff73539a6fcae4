-- An addon is one JSON document: its versions, its override and its options change together.
-- It is kept as text because jsonb would reorder screens and params.
alter table addon add column addon text;
update addon set addon = format(
  '{"stable":{"url":%s,"revision":%s,"manifest":%s},"since":%s,"options":{}}',
  to_json(url), revision, manifest, revision);
alter table addon
  alter column addon set not null,
  drop column url,
  drop column revision,
  drop column manifest;

delete from addon_step;
