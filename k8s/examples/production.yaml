# A site on managed servers, behind an Ingress.
hosts: [www.example.com, "*.sites.example.com"]
image:
  repository: registry.example.com/inlay

evaluation:
  enabled: false
postgresql:
  host: postgres.example.com
redis:
  mode: sentinel
  hosts: ["sentinel-1.example.com:26379", "sentinel-2.example.com:26379", "sentinel-3.example.com:26379"]
kafka:
  bootstrapServers: ["kafka-1.example.com:9093", "kafka-2.example.com:9093"]
oidc:
  url: https://id.example.com/realms/inlay
caConfigMap: company-ca

defaults:
  replicas: 2
services:
  gateway:
    autoscaling: { enabled: true }
  page-service:
    autoscaling: { enabled: true }
  polls:
    enabled: false
uploads:
  accessMode: ReadWriteMany
  storageClass: shared-files

ingress:
  enabled: true
  className: traefik
  tlsSecret: www-tls
trustedProxies: [10.42.0.0/16]

site:
  demo: false
addons:
  namespaces: [shop]

monitoring:
  serviceMonitor: true
  alerts: true
  dashboard: true
  labels: { release: prometheus }
networkPolicy:
  publicFrom:
    - namespaceSelector:
        matchLabels: { kubernetes.io/metadata.name: traefik }
  external:
    postgres: [{ ipBlock: { cidr: 10.10.1.0/24 } }]
    redis: [{ ipBlock: { cidr: 10.10.2.0/24 } }]
    kafka: [{ ipBlock: { cidr: 10.10.3.0/24 } }]
