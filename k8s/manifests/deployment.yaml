# Rendered from ../inlay by 'mvn -pl deploy -am test -Dmanifests.update'.
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: inlay-addon-registry-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: addon-registry-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: addon-registry-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: inlay
        app.kubernetes.io/instance: "inlay"
        app.kubernetes.io/component: addon-registry-service
        inlay.dev/metrics-of: inlay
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
      terminationGracePeriodSeconds: 30
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: addon-registry-service
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: addon-registry-service
      containers:
        - name: addon-registry-service
          image: "inlay/addon-registry-service:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          env:
            - name: INLAY_ADDONS_ALLOW
              value: "inlay-admin,inlay-content,inlay-polls,inlay-search-service,*.inlay.svc"
            - name: INLAY_CACHE_SERVICE_URL
              value: "http://inlay-cache-service:8080"
            - name: INLAY_PAGE_SERVICE_URL
              value: "http://inlay-page-service:8080"
            - name: INLAY_SERVICE_SECRET
              valueFrom:
                secretKeyRef: { name: "inlay", key: SERVICE_SECRET }
            - name: KAFKA_BOOTSTRAP_SERVERS
              value: "inlay-kafka:9092"
            - name: QUARKUS_DATASOURCE_JDBC_URL
              value: "jdbc:postgresql://inlay-postgres:5432/addon_registry_service?sslmode=disable"
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: { name: "inlay", key: DB_PASSWORD_ADDON_REGISTRY_SERVICE }
            - name: QUARKUS_DATASOURCE_REACTIVE_POSTGRESQL_SSL_MODE
              value: "disable"
            - name: QUARKUS_DATASOURCE_REACTIVE_URL
              value: "postgresql://inlay-postgres:5432/addon_registry_service"
            - name: QUARKUS_DATASOURCE_USERNAME
              value: "addon_registry_service"
            - name: QUARKUS_HTTP_HOST
              value: "0.0.0.0"
            - name: QUARKUS_HTTP_PORT
              value: "8080"
            - name: QUARKUS_LOG_CONSOLE_JSON_ENABLED
              value: "true"
            - name: QUARKUS_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: QUARKUS_MANAGEMENT_PORT
              value: "9000"
            - name: QUARKUS_SHUTDOWN_DELAY
              value: "5s"
          ports:
            - { name: http, containerPort: 8080 }
            - { name: management, containerPort: 9000 }
          startupProbe:
            httpGet: { path: /q/health/started, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: { path: /q/health/ready, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 2
          livenessProbe:
            httpGet: { path: /q/health/live, port: management }
            periodSeconds: 5
            timeoutSeconds: 3
            failureThreshold: 3
          resources:
            limits:
              memory: 512Mi
            requests:
              cpu: 100m
              memory: 384Mi
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: inlay-admin
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: admin
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: admin
  template:
    metadata:
      labels:
        app.kubernetes.io/name: inlay
        app.kubernetes.io/instance: "inlay"
        app.kubernetes.io/component: admin
        inlay.dev/metrics-of: inlay
        inlay.dev/addon-of: inlay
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
      terminationGracePeriodSeconds: 30
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: admin
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: admin
      containers:
        - name: admin
          image: "inlay/admin:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          env:
            - name: INLAY_JWKS_URL
              value: "http://inlay-gateway:8080/.well-known/inlay/jwks.json"
            - name: INLAY_URL
              value: "http://inlay-gateway:8080"
            - name: QUARKUS_HTTP_HOST
              value: "0.0.0.0"
            - name: QUARKUS_HTTP_PORT
              value: "8080"
            - name: QUARKUS_LOG_CONSOLE_JSON_ENABLED
              value: "true"
            - name: QUARKUS_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: QUARKUS_MANAGEMENT_PORT
              value: "9000"
            - name: QUARKUS_SHUTDOWN_DELAY
              value: "5s"
          ports:
            - { name: http, containerPort: 8080 }
            - { name: management, containerPort: 9000 }
          startupProbe:
            httpGet: { path: /q/health/started, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: { path: /q/health/ready, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 2
          livenessProbe:
            httpGet: { path: /q/health/live, port: management }
            periodSeconds: 5
            timeoutSeconds: 3
            failureThreshold: 3
          resources:
            limits:
              memory: 512Mi
            requests:
              cpu: 100m
              memory: 384Mi
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: inlay-cache-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: cache-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: cache-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: inlay
        app.kubernetes.io/instance: "inlay"
        app.kubernetes.io/component: cache-service
        inlay.dev/metrics-of: inlay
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
      terminationGracePeriodSeconds: 30
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: cache-service
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: cache-service
      containers:
        - name: cache-service
          image: "inlay/cache-service:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          env:
            - name: INLAY_SERVICE_SECRET
              valueFrom:
                secretKeyRef: { name: "inlay", key: SERVICE_SECRET }
            - name: KAFKA_BOOTSTRAP_SERVERS
              value: "inlay-kafka:9092"
            - name: QUARKUS_HTTP_HOST
              value: "0.0.0.0"
            - name: QUARKUS_HTTP_PORT
              value: "8080"
            - name: QUARKUS_LOG_CONSOLE_JSON_ENABLED
              value: "true"
            - name: QUARKUS_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: QUARKUS_MANAGEMENT_PORT
              value: "9000"
            - name: QUARKUS_REDIS_HOSTS
              value: "redis://inlay-redis:6379"
            - name: QUARKUS_REDIS_PASSWORD
              valueFrom:
                secretKeyRef: { name: "inlay", key: REDIS_PASSWORD }
            - name: QUARKUS_SHUTDOWN_DELAY
              value: "5s"
          ports:
            - { name: http, containerPort: 8080 }
            - { name: management, containerPort: 9000 }
          startupProbe:
            httpGet: { path: /q/health/started, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: { path: /q/health/ready, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 2
          livenessProbe:
            httpGet: { path: /q/health/live, port: management }
            periodSeconds: 5
            timeoutSeconds: 3
            failureThreshold: 3
          resources:
            limits:
              memory: 512Mi
            requests:
              cpu: 100m
              memory: 384Mi
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: inlay-content
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: content
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    type: Recreate
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: content
  template:
    metadata:
      labels:
        app.kubernetes.io/name: inlay
        app.kubernetes.io/instance: "inlay"
        app.kubernetes.io/component: content
        inlay.dev/metrics-of: inlay
        inlay.dev/addon-of: inlay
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
      terminationGracePeriodSeconds: 30
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: content
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: content
      containers:
        - name: content
          image: "inlay/content:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          env:
            - name: INLAY_ADDONS_ALLOW
              value: "inlay-admin,inlay-content,inlay-polls,inlay-search-service,*.inlay.svc"
            - name: INLAY_DATA_FOLDER
              value: "/data"
            - name: INLAY_JWKS_URL
              value: "http://inlay-gateway:8080/.well-known/inlay/jwks.json"
            - name: INLAY_URL
              value: "http://inlay-gateway:8080"
            - name: KAFKA_BOOTSTRAP_SERVERS
              value: "inlay-kafka:9092"
            - name: QUARKUS_DATASOURCE_JDBC_URL
              value: "jdbc:postgresql://inlay-postgres:5432/content?sslmode=disable"
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: { name: "inlay", key: DB_PASSWORD_CONTENT }
            - name: QUARKUS_DATASOURCE_REACTIVE_POSTGRESQL_SSL_MODE
              value: "disable"
            - name: QUARKUS_DATASOURCE_REACTIVE_URL
              value: "postgresql://inlay-postgres:5432/content"
            - name: QUARKUS_DATASOURCE_USERNAME
              value: "content"
            - name: QUARKUS_HTTP_HOST
              value: "0.0.0.0"
            - name: QUARKUS_HTTP_PORT
              value: "8080"
            - name: QUARKUS_LOG_CONSOLE_JSON_ENABLED
              value: "true"
            - name: QUARKUS_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: QUARKUS_MANAGEMENT_PORT
              value: "9000"
            - name: QUARKUS_SHUTDOWN_DELAY
              value: "5s"
          ports:
            - { name: http, containerPort: 8080 }
            - { name: management, containerPort: 9000 }
          startupProbe:
            httpGet: { path: /q/health/started, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: { path: /q/health/ready, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 2
          livenessProbe:
            httpGet: { path: /q/health/live, port: management }
            periodSeconds: 5
            timeoutSeconds: 3
            failureThreshold: 3
          resources:
            limits:
              memory: 768Mi
            requests:
              cpu: 100m
              memory: 512Mi
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            - { name: data, mountPath: /data }
      volumes:
        - { name: tmp, emptyDir: {} }
        - name: data
          persistentVolumeClaim:
            claimName: "inlay-uploads"
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: inlay-gateway
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: gateway
  template:
    metadata:
      labels:
        app.kubernetes.io/name: inlay
        app.kubernetes.io/instance: "inlay"
        app.kubernetes.io/component: gateway
        inlay.dev/metrics-of: inlay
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
      terminationGracePeriodSeconds: 30
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: gateway
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: gateway
      containers:
        - name: gateway
          image: "inlay/gateway:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          env:
            - name: INLAY_CACHE_SERVICE_URL
              value: "http://inlay-cache-service:8080"
            - name: INLAY_PAGE_SERVICE_URL
              value: "http://inlay-page-service:8080"
            - name: INLAY_REGISTRY_URL
              value: "http://inlay-addon-registry-service:8080"
            - name: INLAY_SEARCH_SERVICE_URL
              value: "http://inlay-search-service:8080"
            - name: INLAY_SERVICE_SECRET
              valueFrom:
                secretKeyRef: { name: "inlay", key: SERVICE_SECRET }
            - name: INLAY_SESSION_SERVICE_URL
              value: "http://inlay-session-service:8080"
            - name: INLAY_SIGN_IN_CLIENT_ID
              value: "inlay-web"
            - name: INLAY_SIGN_IN_CLIENT_SECRET
              valueFrom:
                secretKeyRef: { name: "inlay", key: SIGN_IN_CLIENT_SECRET }
            - name: INLAY_SIGN_IN_HOSTS
              value: "localhost"
            - name: KAFKA_BOOTSTRAP_SERVERS
              value: "inlay-kafka:9092"
            - name: QUARKUS_HTTP_HOST
              value: "0.0.0.0"
            - name: QUARKUS_HTTP_PORT
              value: "8080"
            - name: QUARKUS_LOG_CONSOLE_JSON_ENABLED
              value: "true"
            - name: QUARKUS_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: QUARKUS_MANAGEMENT_PORT
              value: "9000"
            - name: QUARKUS_OIDC_AUTH_SERVER_URL
              value: "http://inlay-keycloak:8080/realms/inlay"
            - name: QUARKUS_SHUTDOWN_DELAY
              value: "5s"
          ports:
            - { name: http, containerPort: 8080 }
            - { name: management, containerPort: 9000 }
          startupProbe:
            httpGet: { path: /q/health/started, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: { path: /q/health/ready, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 2
          livenessProbe:
            httpGet: { path: /q/health/live, port: management }
            periodSeconds: 5
            timeoutSeconds: 3
            failureThreshold: 3
          resources:
            limits:
              memory: 1Gi
            requests:
              cpu: 500m
              memory: 768Mi
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: inlay-page-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: page-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: page-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: inlay
        app.kubernetes.io/instance: "inlay"
        app.kubernetes.io/component: page-service
        inlay.dev/metrics-of: inlay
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
      terminationGracePeriodSeconds: 30
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: page-service
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: page-service
      containers:
        - name: page-service
          image: "inlay/page-service:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          env:
            - name: INLAY_ADDONS_ALLOW
              value: "inlay-admin,inlay-content,inlay-polls,inlay-search-service,*.inlay.svc"
            - name: INLAY_CACHE_SERVICE_URL
              value: "http://inlay-cache-service:8080"
            - name: INLAY_REGISTRY_URL
              value: "http://inlay-addon-registry-service:8080"
            - name: INLAY_SERVICE_SECRET
              valueFrom:
                secretKeyRef: { name: "inlay", key: SERVICE_SECRET }
            - name: KAFKA_BOOTSTRAP_SERVERS
              value: "inlay-kafka:9092"
            - name: QUARKUS_DATASOURCE_JDBC_URL
              value: "jdbc:postgresql://inlay-postgres:5432/page_service?sslmode=disable"
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: { name: "inlay", key: DB_PASSWORD_PAGE_SERVICE }
            - name: QUARKUS_DATASOURCE_REACTIVE_POSTGRESQL_SSL_MODE
              value: "disable"
            - name: QUARKUS_DATASOURCE_REACTIVE_URL
              value: "postgresql://inlay-postgres:5432/page_service"
            - name: QUARKUS_DATASOURCE_USERNAME
              value: "page_service"
            - name: QUARKUS_HTTP_HOST
              value: "0.0.0.0"
            - name: QUARKUS_HTTP_PORT
              value: "8080"
            - name: QUARKUS_LOG_CONSOLE_JSON_ENABLED
              value: "true"
            - name: QUARKUS_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: QUARKUS_MANAGEMENT_PORT
              value: "9000"
            - name: QUARKUS_SHUTDOWN_DELAY
              value: "5s"
          ports:
            - { name: http, containerPort: 8080 }
            - { name: management, containerPort: 9000 }
          startupProbe:
            httpGet: { path: /q/health/started, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: { path: /q/health/ready, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 2
          livenessProbe:
            httpGet: { path: /q/health/live, port: management }
            periodSeconds: 5
            timeoutSeconds: 3
            failureThreshold: 3
          resources:
            limits:
              memory: 1Gi
            requests:
              cpu: 500m
              memory: 768Mi
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: inlay-polls
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: polls
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: polls
  template:
    metadata:
      labels:
        app.kubernetes.io/name: inlay
        app.kubernetes.io/instance: "inlay"
        app.kubernetes.io/component: polls
        inlay.dev/metrics-of: inlay
        inlay.dev/addon-of: inlay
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
      terminationGracePeriodSeconds: 30
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: polls
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: polls
      containers:
        - name: polls
          image: "inlay/polls:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          env:
            - name: INLAY_JWKS_URL
              value: "http://inlay-gateway:8080/.well-known/inlay/jwks.json"
            - name: INLAY_URL
              value: "http://inlay-gateway:8080"
            - name: QUARKUS_DATASOURCE_JDBC_URL
              value: "jdbc:postgresql://inlay-postgres:5432/polls?sslmode=disable"
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: { name: "inlay", key: DB_PASSWORD_POLLS }
            - name: QUARKUS_DATASOURCE_REACTIVE_POSTGRESQL_SSL_MODE
              value: "disable"
            - name: QUARKUS_DATASOURCE_REACTIVE_URL
              value: "postgresql://inlay-postgres:5432/polls"
            - name: QUARKUS_DATASOURCE_USERNAME
              value: "polls"
            - name: QUARKUS_HTTP_HOST
              value: "0.0.0.0"
            - name: QUARKUS_HTTP_PORT
              value: "8080"
            - name: QUARKUS_LOG_CONSOLE_JSON_ENABLED
              value: "true"
            - name: QUARKUS_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: QUARKUS_MANAGEMENT_PORT
              value: "9000"
            - name: QUARKUS_SHUTDOWN_DELAY
              value: "5s"
          ports:
            - { name: http, containerPort: 8080 }
            - { name: management, containerPort: 9000 }
          startupProbe:
            httpGet: { path: /q/health/started, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: { path: /q/health/ready, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 2
          livenessProbe:
            httpGet: { path: /q/health/live, port: management }
            periodSeconds: 5
            timeoutSeconds: 3
            failureThreshold: 3
          resources:
            limits:
              memory: 512Mi
            requests:
              cpu: 100m
              memory: 384Mi
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: inlay-search-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: search-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: search-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: inlay
        app.kubernetes.io/instance: "inlay"
        app.kubernetes.io/component: search-service
        inlay.dev/metrics-of: inlay
        inlay.dev/addon-of: inlay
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
      terminationGracePeriodSeconds: 30
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: search-service
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: search-service
      containers:
        - name: search-service
          image: "inlay/search-service:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          env:
            - name: INLAY_DATA_FOLDER
              value: "/data"
            - name: INLAY_PAGE_SERVICE_URL
              value: "http://inlay-page-service:8080"
            - name: INLAY_REGISTRY_URL
              value: "http://inlay-addon-registry-service:8080"
            - name: INLAY_SERVICE_SECRET
              valueFrom:
                secretKeyRef: { name: "inlay", key: SERVICE_SECRET }
            - name: KAFKA_BOOTSTRAP_SERVERS
              value: "inlay-kafka:9092"
            - name: QUARKUS_HTTP_HOST
              value: "0.0.0.0"
            - name: QUARKUS_HTTP_PORT
              value: "8080"
            - name: QUARKUS_LOG_CONSOLE_JSON_ENABLED
              value: "true"
            - name: QUARKUS_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: QUARKUS_MANAGEMENT_PORT
              value: "9000"
            - name: QUARKUS_SHUTDOWN_DELAY
              value: "5s"
          ports:
            - { name: http, containerPort: 8080 }
            - { name: management, containerPort: 9000 }
          startupProbe:
            httpGet: { path: /q/health/started, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: { path: /q/health/ready, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 2
          livenessProbe:
            httpGet: { path: /q/health/live, port: management }
            periodSeconds: 5
            timeoutSeconds: 3
            failureThreshold: 3
          resources:
            limits:
              memory: 768Mi
            requests:
              cpu: 200m
              memory: 512Mi
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            - { name: data, mountPath: /data }
      volumes:
        - { name: tmp, emptyDir: {} }
        - { name: data, emptyDir: {} }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: inlay-session-service
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: session-service
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  replicas: 1
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: session-service
  template:
    metadata:
      labels:
        app.kubernetes.io/name: inlay
        app.kubernetes.io/instance: "inlay"
        app.kubernetes.io/component: session-service
        inlay.dev/metrics-of: inlay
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
      terminationGracePeriodSeconds: 30
      topologySpreadConstraints:
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: session-service
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
              app.kubernetes.io/instance: "inlay"
              app.kubernetes.io/component: session-service
      containers:
        - name: session-service
          image: "inlay/session-service:0.1.0-SNAPSHOT"
          imagePullPolicy: IfNotPresent
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          env:
            - name: INLAY_SERVICE_SECRET
              valueFrom:
                secretKeyRef: { name: "inlay", key: SERVICE_SECRET }
            - name: KAFKA_BOOTSTRAP_SERVERS
              value: "inlay-kafka:9092"
            - name: QUARKUS_HTTP_HOST
              value: "0.0.0.0"
            - name: QUARKUS_HTTP_PORT
              value: "8080"
            - name: QUARKUS_LOG_CONSOLE_JSON_ENABLED
              value: "true"
            - name: QUARKUS_MANAGEMENT_HOST
              value: "0.0.0.0"
            - name: QUARKUS_MANAGEMENT_PORT
              value: "9000"
            - name: QUARKUS_REDIS_HOSTS
              value: "redis://inlay-redis:6379"
            - name: QUARKUS_REDIS_PASSWORD
              valueFrom:
                secretKeyRef: { name: "inlay", key: REDIS_PASSWORD }
            - name: QUARKUS_SHUTDOWN_DELAY
              value: "5s"
          ports:
            - { name: http, containerPort: 8080 }
            - { name: management, containerPort: 9000 }
          startupProbe:
            httpGet: { path: /q/health/started, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: { path: /q/health/ready, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 2
          livenessProbe:
            httpGet: { path: /q/health/live, port: management }
            periodSeconds: 5
            timeoutSeconds: 3
            failureThreshold: 3
          resources:
            limits:
              memory: 512Mi
            requests:
              cpu: 100m
              memory: 384Mi
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
