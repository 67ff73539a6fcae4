# Rendered from ../inlay by 'mvn -pl deploy -am test -Dmanifests.update'.
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: inlay-addon-registry-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: addon-registry-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: addon-registry-service
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: inlay-admin
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: admin
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: admin
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: inlay-cache-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: cache-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: cache-service
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: inlay-content
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: content
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: content
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: inlay-gateway
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: gateway
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: inlay-page-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: page-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: page-service
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: inlay-polls
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: polls
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: polls
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: inlay-search-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: search-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: search-service
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: inlay-session-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: session-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: session-service
