protocol: 1
name: news
version: 1.0.0
description: News articles, with drafts, scheduling, history and a feed.
requires: { content: "^1.0.0" }
languages: languages/

schema:
  objects:
    Article:
      module: news
      plural: News
      sort: -publish_at
      access: { read: public, write: [editors] }
      columns:
        id:
        title: short_trans
        summary: { type: "?long_trans", description: Shown in lists and in the feed. }
        body: comcode
        image: { type: "?file", choices: [png, jpg, jpeg, gif, webp, avif] }
        link: { type: "?urlpath", label: Read more }
      behaviors:
        timestampable:
        publishable:
        sluggable:
        versionable:
        paranoid:
        searchable: { body: [title, summary, body] }
      translations:
        nl:
          Article: Bericht
          News: Nieuws
          Title: Titel
          Summary: Samenvatting
          Shown in lists and in the feed.: Staat in lijsten en in de feed.
          Body: Tekst
          Image: Afbeelding
          Read more: Lees verder
          Publish at: Publiceren op
          Slug: Adres
          draft: concept
          scheduled: ingepland
          published: gepubliceerd
