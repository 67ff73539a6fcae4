# The addon's image. It gets PORT, INLAY_URL and INLAY_JWKS_URL, and can write only to /tmp.
image: ""
pullSecrets: []
port: 8080
manifestPath: /inlay.yaml
# The probes ask for this; by default the manifest.
healthPath: ""
user: 10001

replicas: 2
resources:
  requests: { cpu: 100m, memory: 128Mi }
  limits: { memory: 512Mi }
env: {}
# Secrets whose keys become variables.
envSecrets: []

# The Inlay to join. In another namespace, its addons.namespaces must list this one.
inlay:
  name: inlay # what its resources' names start with
  namespace: "" # this one

# A Job installs the manifest after each install and upgrade, as a client in the group addon:NAME.
registration:
  enabled: true
  image: inlay/launcher:0.1.0-SNAPSHOT
  tokenUrl: ""
  clientId: ""
  existingSecret: "" # with the key CLIENT_SECRET
  # A ConfigMap whose ca.crt signs tokenUrl's certificate, if no public root does.
  caConfigMap: ""

# Lets only Inlay's pods call the addon.
networkPolicy: true
