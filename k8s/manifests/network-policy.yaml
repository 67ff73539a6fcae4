# Rendered from ../inlay by 'mvn -pl deploy -am test -Dmanifests.update'.
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inlay-addon-registry-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: addon-registry-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: addon-registry-service
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 8080 }]
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: gateway
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: page-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: search-service
    - ports: [{ port: 9000 }]
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: page-service
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: cache-service
    - to:
        - podSelector:
            matchLabels:
              inlay.dev/addon-of: inlay
          namespaceSelector:
            matchExpressions:
              - key: kubernetes.io/metadata.name
                operator: In
                values: ["inlay"]
    - ports: [{ port: 5432 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: postgres
    - ports: [{ port: 9092 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: kafka
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inlay-admin
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: admin
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: admin
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 8080 }]
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: addon-registry-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: content
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: page-service
    - ports: [{ port: 9000 }]
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: gateway
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inlay-cache-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: cache-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: cache-service
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 8080 }]
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: addon-registry-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: gateway
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: page-service
    - ports: [{ port: 9000 }]
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    - ports: [{ port: 6379 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: redis
    - ports: [{ port: 9092 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: kafka
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inlay-content
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: content
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: content
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 8080 }]
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: addon-registry-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: content
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: page-service
    - ports: [{ port: 9000 }]
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: gateway
    - to:
        - podSelector:
            matchLabels:
              inlay.dev/addon-of: inlay
          namespaceSelector:
            matchExpressions:
              - key: kubernetes.io/metadata.name
                operator: In
                values: ["inlay"]
    - ports: [{ port: 5432 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: postgres
    - ports: [{ port: 9092 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: kafka
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inlay-gateway
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: gateway
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 8080 }]
    - ports: [{ port: 9000 }]
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: page-service
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: addon-registry-service
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: session-service
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: cache-service
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: search-service
    - ports: [{ port: 9092 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: kafka
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: keycloak
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inlay-kafka
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: kafka
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: kafka
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 9092 }]
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: addon-registry-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: cache-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: content
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: gateway
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: page-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: search-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: session-service
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inlay-keycloak
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: keycloak
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: keycloak
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 8080 }]
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    - ports: [{ port: 5432 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: postgres
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: gateway
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inlay-page-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: page-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: page-service
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 8080 }]
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: addon-registry-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: gateway
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: search-service
    - ports: [{ port: 9000 }]
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: addon-registry-service
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: cache-service
    - to:
        - podSelector:
            matchLabels:
              inlay.dev/addon-of: inlay
          namespaceSelector:
            matchExpressions:
              - key: kubernetes.io/metadata.name
                operator: In
                values: ["inlay"]
    - ports: [{ port: 5432 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: postgres
    - ports: [{ port: 9092 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: kafka
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inlay-polls
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: polls
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: polls
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 8080 }]
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: addon-registry-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: content
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: page-service
    - ports: [{ port: 9000 }]
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: gateway
    - ports: [{ port: 5432 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: postgres
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inlay-postgres
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: postgres
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: postgres
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 5432 }]
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: addon-registry-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: content
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: keycloak
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: page-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: polls
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inlay-redis
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: redis
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: redis
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 6379 }]
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: cache-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: session-service
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inlay-search-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: search-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: search-service
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 8080 }]
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: addon-registry-service
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: content
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: gateway
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: page-service
    - ports: [{ port: 9000 }]
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: page-service
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: addon-registry-service
    - ports: [{ port: 9092 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: kafka
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inlay-session-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: session-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: session-service
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{ port: 8080 }]
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: gateway
    - ports: [{ port: 9000 }]
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    - ports: [{ port: 6379 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: redis
    - ports: [{ port: 9092 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: kafka
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inlay-site
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: site
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: site
  policyTypes: [Ingress, Egress]
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: gateway
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: keycloak
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: inlay-test
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: test
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: test
  policyTypes: [Ingress, Egress]
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: gateway
    - ports: [{ port: 8080 }]
      to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: keycloak
