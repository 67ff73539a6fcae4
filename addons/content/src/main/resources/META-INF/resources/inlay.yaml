protocol: 1
name: content
version: 1.0.0
description: Gives the objects in other addons' schemas their tables, API, screens and feeds.
locked: true
assets: assets/
languages: languages/
api: api/
schemaProvider: provider

hooks:
  admin_menu: { path: hooks/admin_menu }
  feeds: { path: hooks/feeds }
  sitemap: { path: hooks/sitemap }

subscriptions:
  reindex: { types: [dev.inlay.search.reindex], path: events/reindex }
