# The evaluation's servers, with a site that is given as values.
site:
  files:
    apps/main/app.yaml: |
      hostnames: ["*"]
      title: Our site
    apps/main/zones/welcome/home.md: |
      ---
      title: Welcome
      ---
      This page came from the chart's values.

      <inlay-block name="main_poll"></inlay-block>
  binaryFiles:
    apps/main/media/dot.gif: R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==
