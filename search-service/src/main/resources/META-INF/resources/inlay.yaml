protocol: 1
name: search
version: 1.0.0
description: One search across stored pages and every addon.
assets: assets/
languages: languages/

modules:
  search:
    zone: site
    screens:
      browse: { path: /addon/results, access: public, entry: SEARCH }
      suggest: { path: /addon/suggestions, access: public, timeoutMs: 2000 }

blocks:
  search_box:
    description: A search field that suggests titles while one types.
    path: /addon/box
    cache: { ttl: 3600, stale: 604800, vary: [language] }
