# These defaults are for evaluation. ../examples/production.yaml shows what a real site changes.

# The Secret with every password. The chart never makes or changes it; deploy/secrets prints one.
existingSecret: inlay

# The site's host names. Visitors can sign in on these, and the Ingress or route serves them.
hosts: [localhost]

# Each service runs REPOSITORY/NAME:TAG.
image:
  repository: inlay
  tag: "" # the chart's appVersion
  pullPolicy: IfNotPresent
  pullSecrets: []

# Variables for every service, such as INLAY_LIMITS_FRAGMENT: 8M. They can't replace the wiring.
# A value of the form {secret: KEY} comes from the Secret.
settings: {}

# For every service. Each key can be given again under services.NAME.
defaults:
  replicas: 1
  autoscaling:
    enabled: false
    minReplicas: 2
    maxReplicas: 10
    cpuPercent: 70
  resources:
    requests: { cpu: 100m, memory: 384Mi }
    limits: { memory: 512Mi }
  env: {}
  podAnnotations: {}
  # These three also hold for the Job, the test and the evaluation's servers.
  nodeSelector: {}
  tolerations: []
  priorityClassName: ""

services:
  gateway:
    resources:
      requests: { cpu: 500m, memory: 768Mi }
      limits: { memory: 1Gi }
  page-service:
    resources:
      requests: { cpu: 500m, memory: 768Mi }
      limits: { memory: 1Gi }
  addon-registry-service: {}
  session-service: {}
  cache-service: {}
  search-service:
    resources:
      requests: { cpu: 200m, memory: 512Mi }
      limits: { memory: 768Mi }
  content:
    resources:
      requests: { memory: 512Mi }
      limits: { memory: 768Mi }
  admin: {}
  polls:
    enabled: true

# The files that members upload. More than one replica of content needs S3 or ReadWriteMany.
uploads:
  # With an endpoint no volume is used. The Secret then has S3_ACCESS_KEY and S3_SECRET_KEY.
  s3:
    endpoint: ""
    bucket: ""
    region: us-east-1
  existingClaim: ""
  storageClass: ""
  accessMode: ReadWriteOnce
  size: 10Gi

# What a Job applies after each install and upgrade.
site:
  # Loads the demo site at the first install, if no files or claim are given.
  demo: true
  # A site folder, by path: apps/main/app.yaml and so on. Together they must fit in 1 MB.
  files: {}
  binaryFiles: {} # the same, in base64
  # Or a volume that holds a site folder, and that every page service can mount.
  existingClaim: ""
  # Also removes, from the folder's apps, what the folder lacks: pages that editors made, too.
  prune: false

addons:
  # Manifests to install besides the bundled addons', in order. Their hosts are allowed.
  install: []
  # Namespaces whose addons may be installed and called, besides this one.
  namespaces: []
  # Further hosts for addons: names, *.suffix or CIDR ranges.
  allow: []

ingress:
  enabled: false
  className: ""
  annotations: {}
  tlsSecret: ""

# Give parentRefs to use a Gateway that exists, or className and tlsSecret to make one.
gatewayApi:
  enabled: false
  parentRefs: []
  className: ""
  tlsSecret: ""

# Whose X-Forwarded-* is believed, once an Ingress or a route is enabled. Narrow it to your proxies.
trustedProxies: [10.0.0.0/8, 172.16.0.0/12, 192.168.0.0/16]

# Runs one PostgreSQL, Redis, Kafka and Keycloak, without TLS, in place of the four sections below.
evaluation:
  enabled: true
  # Where browsers reach Keycloak. A host other than localhost is added to the Ingress or route.
  keycloakUrl: http://localhost:8180
  storageClass: ""
  size: 5Gi
  images:
    postgres: postgres:17.6
    redis: redis:7.4-alpine
    kafka: apache/kafka:4.1.2
    keycloak: quay.io/keycloak/keycloak:26.7.3

# Each service has a database and a role of its own name, with _ for -, after the prefix.
postgresql:
  host: ""
  port: 5432
  prefix: ""
  sslMode: verify-full

redis:
  mode: standalone # or sentinel, or cluster
  hosts: [] # host:port of the server, the sentinels, or some nodes
  masterName: mymaster
  masterPort: 6379 # where the sentinels' servers listen, for the network policy
  tls: true

kafka:
  bootstrapServers: []
  securityProtocol: SASL_SSL
  saslMechanism: SCRAM-SHA-512

oidc:
  url: "" # the issuer
  tokenUrl: "" # by default Keycloak's, below the issuer
  clientId: inlay-web
  deployClientId: inlay-deploy

# A ConfigMap whose ca.crt holds private authorities. PostgreSQL, Redis and Kafka must then be signed
# by one of them; every other server by one of them or by a public root.
caConfigMap: ""

# With an address, search uses OpenSearch in place of an index in each pod.
opensearch:
  url: ""
  username: ""
  index: inlay

tracing:
  endpoint: "" # OTLP over HTTP
  ratio: 0.01

monitoring:
  # These two need the Prometheus operator.
  serviceMonitor: false
  alerts: false
  # A ConfigMap for Grafana's sidecar.
  dashboard: false
  labels: {}

networkPolicy:
  enabled: true
  # Each list below holds NetworkPolicy peers.
  # Who may reach the gateway, besides addons and the chart's own pods. None means anyone.
  publicFrom: []
  # Who may read metrics.
  monitoringFrom:
    - namespaceSelector:
        matchLabels: { kubernetes.io/metadata.name: monitoring }
  # Where each server outside the chart is. None means any address, on that server's port.
  external:
    postgres: []
    redis: []
    kafka: []
    keycloak: []
    s3: []
    opensearch: []
    tracing: []
  # Egress rules for addons outside the cluster.
  addonEgress: []
