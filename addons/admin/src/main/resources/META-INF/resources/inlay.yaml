protocol: 1
name: admin
version: 1.0.0
description: The admin and CMS zones.
locked: true
assets: assets/
languages: languages/

# Every screen calls the API as the visitor, so the API has the last word on access. A long deadline
# is for what waits on other addons: a preview, a callback or a migration.
modules:
  cms:
    zone: cms
    screens:
      browse: { path: /cms/cms/browse, methods: [GET, POST], access: [editors, administrators] }
  pages:
    zone: cms
    screens:
      browse: { path: /cms/pages/browse, methods: [GET, POST], access: [editors, administrators] }
      edit: { path: /cms/pages/edit, methods: [GET, POST], access: [editors, administrators], timeoutMs: 60000 }
      discard: { path: /cms/pages/discard, methods: [GET, POST], access: [editors, administrators] }
      delete: { path: /cms/pages/delete, methods: [GET, POST], access: [editors, administrators] }
      history: { path: /cms/pages/history, methods: [GET, POST], access: [editors, administrators] }
      deleted: { path: /cms/pages/deleted, methods: [GET, POST], access: [editors, administrators] }
      revision: { path: /cms/pages/revision, methods: [GET, POST], access: [editors, administrators] }
      revert: { path: /cms/pages/revert, methods: [GET, POST], access: [editors, administrators] }
  panels:
    zone: cms
    screens:
      browse: { path: /cms/panels/browse, methods: [GET, POST], access: [editors, administrators] }
      edit: { path: /cms/panels/edit, methods: [GET, POST], access: [editors, administrators], timeoutMs: 60000 }
      discard: { path: /cms/panels/discard, methods: [GET, POST], access: [editors, administrators] }
      delete: { path: /cms/panels/delete, methods: [GET, POST], access: [editors, administrators] }
      history: { path: /cms/panels/history, methods: [GET, POST], access: [editors, administrators] }
  menus:
    zone: cms
    screens:
      browse: { path: /cms/menus/browse, methods: [GET, POST], access: [editors, administrators] }
      edit: { path: /cms/menus/edit, methods: [GET, POST], access: [editors, administrators] }
      add: { path: /cms/menus/add, methods: [GET, POST], access: [editors, administrators] }
      delete: { path: /cms/menus/delete, methods: [GET, POST], access: [editors, administrators] }
      item: { path: /cms/menus/item, methods: [GET, POST], access: [editors, administrators] }
      heading: { path: /cms/menus/heading, methods: [GET, POST], access: [editors, administrators] }
      remove: { path: /cms/menus/remove, methods: [GET, POST], access: [editors, administrators] }
  media:
    zone: cms
    screens:
      browse: { path: /cms/media/browse, methods: [GET, POST], access: [editors, administrators], timeoutMs: 60000 }
      delete: { path: /cms/media/delete, methods: [GET, POST], access: [editors, administrators] }
  apps:
    zone: adminzone
    screens:
      browse: { path: /adminzone/apps/browse, methods: [GET, POST], access: [administrators] }
      new: { path: /adminzone/apps/new, methods: [GET, POST], access: [administrators] }
      edit: { path: /adminzone/apps/edit, methods: [GET, POST], access: [administrators] }
      delete: { path: /adminzone/apps/delete, methods: [GET, POST], access: [administrators] }
      security: { path: /adminzone/apps/security, methods: [GET, POST], access: [administrators] }
      routes: { path: /adminzone/apps/routes, methods: [GET, POST], access: [administrators] }
      rules: { path: /adminzone/apps/rules, methods: [GET, POST], access: [administrators] }
      zones: { path: /adminzone/apps/zones, methods: [GET, POST], access: [administrators] }
      zone: { path: /adminzone/apps/zone, methods: [GET, POST], access: [administrators] }
      delete-zone: { path: /adminzone/apps/delete-zone, methods: [GET, POST], access: [administrators] }
  permissions:
    zone: adminzone
    screens:
      browse: { path: /adminzone/permissions/browse, methods: [GET, POST], access: [administrators] }
  themes:
    zone: adminzone
    screens:
      browse: { path: /adminzone/themes/browse, methods: [GET, POST], access: [administrators] }
      view: { path: /adminzone/themes/view, methods: [GET, POST], access: [administrators] }
      delete: { path: /adminzone/themes/delete, methods: [GET, POST], access: [administrators] }
      override: { path: /adminzone/themes/override, methods: [GET, POST], access: [administrators] }
      reset: { path: /adminzone/themes/reset, methods: [GET, POST], access: [administrators] }
  strings:
    zone: adminzone
    screens:
      browse: { path: /adminzone/strings/browse, methods: [GET, POST], access: [administrators] }
      edit: { path: /adminzone/strings/edit, methods: [GET, POST], access: [administrators] }
  addons:
    zone: adminzone
    screens:
      browse: { path: /adminzone/addons/browse, methods: [GET, POST], access: [administrators] }
      view: { path: /adminzone/addons/view, methods: [GET, POST], access: [administrators] }
      history: { path: /adminzone/addons/history, methods: [GET, POST], access: [administrators] }
      install: { path: /adminzone/addons/install, methods: [GET, POST], access: [administrators], timeoutMs: 60000 }
      remove: { path: /adminzone/addons/remove, methods: [GET, POST], access: [administrators], timeoutMs: 60000 }
      rollout: { path: /adminzone/addons/rollout, methods: [GET, POST], access: [administrators], timeoutMs: 60000 }
      promote: { path: /adminzone/addons/promote, methods: [GET, POST], access: [administrators], timeoutMs: 60000 }
      rollback: { path: /adminzone/addons/rollback, methods: [GET, POST], access: [administrators], timeoutMs: 60000 }
      schema: { path: /adminzone/addons/schema, methods: [GET, POST], access: [administrators], timeoutMs: 60000 }
  options:
    zone: adminzone
    screens:
      browse: { path: /adminzone/options/browse, methods: [GET, POST], access: [administrators] }
      edit: { path: /adminzone/options/edit, methods: [GET, POST], access: [administrators] }
  letters:
    zone: adminzone
    screens:
      browse: { path: /adminzone/letters/browse, methods: [GET, POST], access: [administrators] }
      view: { path: /adminzone/letters/view, methods: [GET, POST], access: [administrators] }
      delete: { path: /adminzone/letters/delete, methods: [GET, POST], access: [administrators] }
  adminzone:
    zone: adminzone
    screens:
      browse: { path: /adminzone/adminzone/browse, methods: [GET, POST], access: [administrators] }
  cache:
    zone: adminzone
    screens:
      browse: { path: /adminzone/cache/browse, methods: [GET, POST], access: [administrators] }
      all: { path: /adminzone/cache/all, methods: [GET, POST], access: [administrators] }
      explain: { path: /adminzone/cache/explain, methods: [GET, POST], access: [administrators], timeoutMs: 60000 }
  search-index:
    zone: adminzone
    screens:
      browse: { path: /adminzone/search-index/browse, methods: [GET, POST], access: [administrators] }
  sessions:
    zone: adminzone
    screens:
      browse: { path: /adminzone/sessions/browse, methods: [GET, POST], access: [administrators] }
      end: { path: /adminzone/sessions/end, methods: [GET, POST], access: [administrators] }
  logs:
    zone: adminzone
    screens:
      browse: { path: /adminzone/logs/browse, methods: [GET, POST], access: [administrators] }
      security: { path: /adminzone/logs/security, methods: [GET, POST], access: [administrators] }
