# What each service is, and whom it calls. Variables and network policies both follow from it.
#   internal: one of Inlay's own, which gets the services' secret and sends spans
#   addon:    installed from its /inlay.yaml, in this order
#   calls:    services and servers by name; "addons" is every addon
gateway:
  internal: true
  calls: [page-service, addon-registry-service, session-service, cache-service, search-service, kafka, keycloak]
page-service:
  internal: true
  calls: [addon-registry-service, cache-service, addons, postgres, kafka]
addon-registry-service:
  internal: true
  calls: [page-service, cache-service, addons, postgres, kafka]
session-service:
  internal: true
  calls: [redis, kafka]
cache-service:
  internal: true
  calls: [redis, kafka]
search-service:
  internal: true
  addon: 2
  calls: [page-service, addon-registry-service, kafka, opensearch]
content:
  addon: 1
  calls: [gateway, addons, postgres, kafka, s3]
admin:
  addon: 3
  calls: [gateway]
polls:
  addon: 4
  calls: [gateway, postgres]
