protocol: 1
name: inlay
version: 1.0.0
description: Menus, breadcrumbs, the sitemap and members' profiles.
locked: true
# Every change to the site or the addons is a new revision of this addon, and so a new cache key.
blocks:
  menu:
    path: menu
    description: One of the site's menus, without what the visitor may not see.
    params:
      name: { default: main, description: The menu's name. }
      style: { type: choice, choices: [tree, bar], default: tree, description: A bar shows only the first level. }
      depth: { type: integer, default: 5, description: How many levels of a tree to show. }
    # Longer than the wait for a hook or a language pack, so that a hung addon costs only its own part.
    timeoutMs: 2000
    cache: { ttl: 86400, vary: [language, groups] }
  breadcrumbs:
    path: breadcrumbs
    description: The way from the front page to this one.
    timeoutMs: 2000
    cache: { ttl: 86400, vary: [language, groups, page] }
  feeds:
    path: feeds
    timeoutMs: 2000
    description: Links to the feeds that addons offer.
    # Feed readers are guests, so that is whom the hook is asked for.
    cache: { ttl: 300, stale: 3600, vary: [language] }
modules:
  sitemap:
    screens:
      # Addons' entries change unannounced, and their hooks are told who asks.
      browse: { path: sitemap, access: public, entry: SITEMAP, cache: { ttl: 60, vary: [language, groups, user] } }
  profile:
    screens:
      browse: { path: profile, access: member, entry: PROFILE }
privileges:
  raw_html:
    description: Save pages whose HTML is shown as it is, script included.
    access: [administrators]
