# Rendered from ../inlay by 'mvn -pl deploy -am test -Dmanifests.update'.
---
apiVersion: v1
kind: Service
metadata:
  name: inlay-addon-registry-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: addon-registry-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: addon-registry-service
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: v1
kind: Service
metadata:
  name: inlay-admin
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: admin
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: admin
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: v1
kind: Service
metadata:
  name: inlay-cache-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: cache-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: cache-service
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: v1
kind: Service
metadata:
  name: inlay-content
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: content
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: content
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: v1
kind: Service
metadata:
  name: inlay-gateway
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: gateway
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: v1
kind: Service
metadata:
  name: inlay-page-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: page-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: page-service
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: v1
kind: Service
metadata:
  name: inlay-polls
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: polls
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: polls
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: v1
kind: Service
metadata:
  name: inlay-search-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: search-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: search-service
  ports:
    - { name: http, port: 8080, targetPort: http }
---
apiVersion: v1
kind: Service
metadata:
  name: inlay-session-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: session-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: session-service
  ports:
    - { name: http, port: 8080, targetPort: http }
