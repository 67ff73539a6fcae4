hostnames: ["*"]
title: Inlay
notFoundPage: site:not-found
routes:
  - { path: vote/$id, to: "site:polls:view" }
