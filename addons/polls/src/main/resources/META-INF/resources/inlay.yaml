protocol: 1
name: polls
version: 1.1.0
description: Asks members a question, and shows how they answered.
assets: assets/

modules:
  polls:
    zone: site
    screens:
      browse: { path: /polls, access: public, entry: Polls, cache: { ttl: 300, stale: 3600 } }
      view: { path: "/polls/{id}", access: public }
      vote: { path: "/polls/{id}/votes", methods: [POST], access: member }

blocks:
  main_poll:
    description: One poll, with its form and its results.
    path: /blocks/poll
    params:
      id: { type: integer, default: 0, description: The poll to show; 0 is the newest. }
    timeoutMs: 1000
    fallback: "<p>Polls are resting.</p>"
