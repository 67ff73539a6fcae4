# Rendered from ../inlay by 'mvn -pl deploy -am test -Dmanifests.update'.
---
apiVersion: batch/v1
kind: Job
metadata:
  name: inlay-site
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: site
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
  annotations:
    helm.sh/hook: post-install,post-upgrade
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  # Every step can be repeated, and fails until what it needs has started.
  backoffLimit: 12
  activeDeadlineSeconds: 1200
  ttlSecondsAfterFinished: 3600
  template:
    metadata:
      labels:
        app.kubernetes.io/name: inlay
        app.kubernetes.io/instance: "inlay"
        app.kubernetes.io/component: site
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      restartPolicy: OnFailure
      containers:
        - name: site
          image: "inlay/launcher:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          args: ["site","apply","/opt/inlay/site","--server","http://inlay-gateway:8080"]
          env:
            - name: INLAY_CLIENT_ID
              value: "inlay-deploy"
            - name: INLAY_CLIENT_SECRET
              valueFrom:
                secretKeyRef: { name: "inlay", key: DEPLOY_CLIENT_SECRET }
            - name: INLAY_TOKEN_URL
              value: "http://inlay-keycloak:8080/realms/inlay/protocol/openid-connect/token"
          resources:
            requests: { cpu: 100m, memory: 128Mi }
            limits: { memory: 512Mi }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            - name: site
              mountPath: /opt/inlay/own-site
              readOnly: true
      initContainers:
        - name: content
          image: "inlay/launcher:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          args: ["addon","install","http://inlay-content:8080/inlay.yaml","--server","http://inlay-gateway:8080"]
          env:
            - name: INLAY_CLIENT_ID
              value: "inlay-deploy"
            - name: INLAY_CLIENT_SECRET
              valueFrom:
                secretKeyRef: { name: "inlay", key: DEPLOY_CLIENT_SECRET }
            - name: INLAY_TOKEN_URL
              value: "http://inlay-keycloak:8080/realms/inlay/protocol/openid-connect/token"
          resources:
            requests: { cpu: 100m, memory: 128Mi }
            limits: { memory: 512Mi }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            - name: site
              mountPath: /opt/inlay/own-site
              readOnly: true
        - name: search-service
          image: "inlay/launcher:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          args: ["addon","install","http://inlay-search-service:8080/inlay.yaml","--server","http://inlay-gateway:8080"]
          env:
            - name: INLAY_CLIENT_ID
              value: "inlay-deploy"
            - name: INLAY_CLIENT_SECRET
              valueFrom:
                secretKeyRef: { name: "inlay", key: DEPLOY_CLIENT_SECRET }
            - name: INLAY_TOKEN_URL
              value: "http://inlay-keycloak:8080/realms/inlay/protocol/openid-connect/token"
          resources:
            requests: { cpu: 100m, memory: 128Mi }
            limits: { memory: 512Mi }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            - name: site
              mountPath: /opt/inlay/own-site
              readOnly: true
        - name: admin
          image: "inlay/launcher:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          args: ["addon","install","http://inlay-admin:8080/inlay.yaml","--server","http://inlay-gateway:8080"]
          env:
            - name: INLAY_CLIENT_ID
              value: "inlay-deploy"
            - name: INLAY_CLIENT_SECRET
              valueFrom:
                secretKeyRef: { name: "inlay", key: DEPLOY_CLIENT_SECRET }
            - name: INLAY_TOKEN_URL
              value: "http://inlay-keycloak:8080/realms/inlay/protocol/openid-connect/token"
          resources:
            requests: { cpu: 100m, memory: 128Mi }
            limits: { memory: 512Mi }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            - name: site
              mountPath: /opt/inlay/own-site
              readOnly: true
        - name: polls
          image: "inlay/launcher:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          args: ["addon","install","http://inlay-polls:8080/inlay.yaml","--server","http://inlay-gateway:8080"]
          env:
            - name: INLAY_CLIENT_ID
              value: "inlay-deploy"
            - name: INLAY_CLIENT_SECRET
              valueFrom:
                secretKeyRef: { name: "inlay", key: DEPLOY_CLIENT_SECRET }
            - name: INLAY_TOKEN_URL
              value: "http://inlay-keycloak:8080/realms/inlay/protocol/openid-connect/token"
          resources:
            requests: { cpu: 100m, memory: 128Mi }
            limits: { memory: 512Mi }
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            - name: site
              mountPath: /opt/inlay/own-site
              readOnly: true
      volumes:
        - { name: tmp, emptyDir: {} }
        - name: site
          emptyDir: {}
