# Redis Cluster, OpenSearch, S3, traces, an addon outside the cluster, and the Gateway API.
hosts: [www.example.com]
image:
  repository: registry.example.com/inlay
  tag: "1.0"
  pullSecrets: [registry]

evaluation:
  enabled: false
postgresql:
  host: postgres.example.com
  port: 6432
  prefix: inlay_
redis:
  mode: cluster
  hosts: ["redis-1.example.com:6380", "redis-2.example.com:6380"]
kafka:
  bootstrapServers: ["kafka.example.com:9096"]
  saslMechanism: PLAIN
oidc:
  url: https://id.example.com
  tokenUrl: https://id.example.com/oauth/token
opensearch:
  url: https://search.example.com:9200
  username: inlay
tracing:
  endpoint: http://collector.monitoring.svc:4318

settings:
  INLAY_LIMITS_FRAGMENT: 8M
  INLAY_SESSIONS_GUESTS: 2000000
defaults:
  autoscaling: { enabled: true, minReplicas: 3, maxReplicas: 30 }
  nodeSelector: { pool: web }
  tolerations: [{ key: web, operator: Exists }]
  priorityClassName: website
services:
  gateway:
    env:
      INLAY_GATEWAY_PLANS_SIZE: 1G
    resources:
      requests: { cpu: 2, memory: 4Gi }
      limits: { memory: 4Gi }
uploads:
  s3: { endpoint: "https://s3.example.com", bucket: uploads }

gatewayApi:
  enabled: true
  className: envoy
  tlsSecret: www-tls

site:
  existingClaim: site
addons:
  install: [https://shop.example.com/inlay.yaml]
networkPolicy:
  addonEgress:
    - to: [{ ipBlock: { cidr: 192.0.2.0/24 } }]
      ports: [{ port: 443 }]
