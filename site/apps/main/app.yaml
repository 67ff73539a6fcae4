hostnames: ["*"]
title: Inlay
languages: [en, nl]
notFoundPage: site:not-found
routes:
  - { path: vote/$id, to: "site:polls:view" }
