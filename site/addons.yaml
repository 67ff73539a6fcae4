# Bundles, by their paths from this folder. Neither has any code: the content addon serves both.
addons:
  news: { bundle: ../addons/news }
  downloads: { bundle: ../addons/downloads }
