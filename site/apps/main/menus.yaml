# A visitor gets only the items whose page exists and is open to them.
menus:
  main:
    title: { en: Main, nl: Hoofdmenu }
    items:
      - { link: "site:guide", label: { en: Guide, nl: Gids } }
      - { link: "site:news", label: { en: News, nl: Nieuws } }
      - { link: "site:polls", label: { en: Polls, nl: Peilingen } }
      - { link: "site:downloads", label: Downloads }
      - { link: "site:about", label: { en: About, nl: Over } }
  guide:
    title: { en: Guide, nl: Gids }
    items:
      - link: site:guide
      - link: site:guide/pages
      - link: site:guide/comcode
      - link: site:guide/addons
      - link: site:guide/files
  more:
    title: { en: More, nl: Meer }
    items:
      - link: site:about
      - link: site:sitemap
      - link: site:profile
      - { link: cms, label: { en: Edit the site, nl: De site bewerken } }
      - { link: adminzone, label: { en: Administration, nl: Beheer } }
  footer:
    title: { en: Footer, nl: Voettekst }
    items:
      - link: site:sitemap
      - link: site:profile
      - { url: /api/v1/openapi.json, label: { en: The API, nl: De API } }
      - { link: cms, label: { en: Edit the site, nl: De site bewerken } }
      - { link: adminzone, label: { en: Administration, nl: Beheer } }
