protocol: 1
name: polls
version: 1.2.0
requires: { content: "^1.0.0" }
modules:
  polls:
    zone: site
    screens:                    # `access` is required: public, member, or a list of groups
      browse: { path: /polls, access: public, entry: POLLS, cache: { ttl: 60, vary: [language] } }
      view:   { path: "/polls/{id}", access: public, session: true }
      vote:   { path: "/polls/{id}/votes", methods: [POST], access: member }
blocks:
  main_poll:
    path: /blocks/poll          # params arrive in the query: string, integer, boolean or choice
    params: { id: { type: integer, default: 0, description: The poll to show. } }
    timeoutMs: 500              # for the whole body; default 1000 for a block, 10000 for a screen
    fallback: "<p>Polls are resting.</p>"
    cache: { ttl: 300, stale: 3600, vary: [language, groups] }      # seconds; absent means live
schema:
  objects:
    Forum:
      access: { read: public, write: [administrators] }
      columns: { id: null, name: varchar(255) }
    Topic:
      tableName: forum_topic
      access: { read: public, write: [editors] }
      columns:
        id:
        title: varchar(255)
        is_locked: { type: boolean, default: false }
        forum_id: { type: integer, foreignClass: Forum, onDelete: cascade }
        created_at:
      behaviors: { paranoid: { column: deleted_at }, searchable: { title: title } }
