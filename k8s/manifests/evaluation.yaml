# Rendered from ../inlay by 'mvn -pl deploy -am test -Dmanifests.update'.
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: inlay-evaluation
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: evaluation
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
data:
  databases.sh: |
    #!/bin/sh
    # PostgreSQL's image runs this on an empty volume. Each DB_PASSWORD_NAME gets a database, and the
    # role that alone may connect to it.
    for variable in $(env | sed -n 's/^\(DB_PASSWORD_[A-Z_]*\)=.*/\1/p'); do
      name=$(echo "${variable#DB_PASSWORD_}" | tr '[:upper:]' '[:lower:]')
      psql --username postgres --set ON_ERROR_STOP=1 --set name="$name" <<SQL || exit 1
    \getenv password $variable
    CREATE ROLE :"name" LOGIN PASSWORD :'password';
    CREATE DATABASE :"name" OWNER :"name";
    REVOKE ALL ON DATABASE :"name" FROM PUBLIC;
    SQL
    done
  realm.json: |
    {
      "realm": "inlay",
      "displayName": "Inlay",
      "enabled": true,
      "internationalizationEnabled": true,
      "supportedLocales": ["en", "nl"],
      "defaultLocale": "en",
      "accessTokenLifespan": 3600,
      "ssoSessionIdleTimeout": 7200,
      "bruteForceProtected": true,
      "failureFactor": 10,
      "quickLoginCheckMilliSeconds": 0,
      "groups": [{"name": "administrators"}, {"name": "editors"}],
      "users": [
        {
          "username": "admin",
          "firstName": "Demo",
          "lastName": "Admin",
          "email": "admin@inlay.test",
          "emailVerified": true,
          "enabled": true,
          "groups": ["/administrators"],
          "realmRoles": ["default-roles-inlay"],
          "credentials": [{"type": "password", "value": "${ADMIN_PASSWORD}"}]
        },
        {
          "username": "editor",
          "firstName": "Demo",
          "lastName": "Editor",
          "email": "editor@inlay.test",
          "emailVerified": true,
          "enabled": true,
          "groups": ["/editors"],
          "realmRoles": ["default-roles-inlay"],
          "credentials": [{"type": "password", "value": "${EDITOR_PASSWORD}"}]
        },
        {
          "username": "member",
          "firstName": "Demo",
          "lastName": "Member",
          "email": "member@inlay.test",
          "emailVerified": true,
          "enabled": true,
          "realmRoles": ["default-roles-inlay"],
          "credentials": [{"type": "password", "value": "${MEMBER_PASSWORD}"}]
        }
      ],
      "clients": [
        {
          "clientId": "inlay-cli",
          "name": "Inlay's command line",
          "publicClient": true,
          "standardFlowEnabled": false,
          "directAccessGrantsEnabled": true,
          "defaultClientScopes": ["basic", "profile", "email"],
          "protocolMappers": [
            {
              "name": "audience",
              "protocol": "openid-connect",
              "protocolMapper": "oidc-audience-mapper",
              "config": {"included.custom.audience": "inlay", "access.token.claim": "true"}
            },
            {
              "name": "groups",
              "protocol": "openid-connect",
              "protocolMapper": "oidc-group-membership-mapper",
              "config": {"claim.name": "groups", "full.path": "false", "access.token.claim": "true"}
            }
          ]
        },
        {
          "clientId": "inlay-web",
          "name": "Inlay",
          "publicClient": false,
          "secret": "${SIGN_IN_CLIENT_SECRET}",
          "standardFlowEnabled": true,
          "directAccessGrantsEnabled": false,
          "fullScopeAllowed": false,
          "redirectUris": ["*"],
          "webOrigins": [],
          "frontchannelLogout": false,
          "attributes": {
            "pkce.code.challenge.method": "S256",
            "post.logout.redirect.uris": "+",
            "backchannel.logout.session.required": "true",
            "backchannel.logout.url": "${INLAY_URL}/_inlay/back-channel-logout"
          },
          "defaultClientScopes": ["basic", "profile", "email"],
          "optionalClientScopes": [],
          "protocolMappers": [
            {
              "name": "groups",
              "protocol": "openid-connect",
              "protocolMapper": "oidc-group-membership-mapper",
              "config": {"claim.name": "groups", "full.path": "false", "id.token.claim": "true"}
            }
          ]
        },
        {
          "clientId": "inlay-deploy",
          "name": "Inlay's deployment",
          "publicClient": false,
          "secret": "${DEPLOY_CLIENT_SECRET}",
          "standardFlowEnabled": false,
          "directAccessGrantsEnabled": false,
          "serviceAccountsEnabled": true,
          "defaultClientScopes": ["basic", "profile"],
          "optionalClientScopes": [],
          "protocolMappers": [
            {
              "name": "audience",
              "protocol": "openid-connect",
              "protocolMapper": "oidc-audience-mapper",
              "config": {"included.custom.audience": "inlay", "access.token.claim": "true"}
            },
            {
              "name": "groups",
              "protocol": "openid-connect",
              "protocolMapper": "oidc-hardcoded-claim-mapper",
              "config": {
                "claim.name": "groups",
                "claim.value": "[\"administrators\"]",
                "jsonType.label": "JSON",
                "access.token.claim": "true"
              }
            }
          ]
        }
      ]
    }
---
apiVersion: v1
kind: Service
metadata:
  name: inlay-kafka
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: kafka
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: kafka
  ports:
    - { name: kafka, port: 9092 }
---
apiVersion: v1
kind: Service
metadata:
  name: inlay-keycloak
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: keycloak
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: keycloak
  ports:
    - { name: keycloak, port: 8080 }
---
apiVersion: v1
kind: Service
metadata:
  name: inlay-postgres
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: postgres
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: postgres
  ports:
    - { name: postgres, port: 5432 }
---
apiVersion: v1
kind: Service
metadata:
  name: inlay-redis
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: redis
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  selector:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: redis
  ports:
    - { name: redis, port: 6379 }
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: inlay-kafka
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: kafka
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  serviceName: inlay-kafka
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: kafka
  template:
    metadata:
      labels:
        app.kubernetes.io/name: inlay
        app.kubernetes.io/instance: "inlay"
        app.kubernetes.io/component: kafka
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: kafka
          image: "apache/kafka:4.1.2"
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: false
            capabilities:
              drop: [ALL]
          env:
            - name: KAFKA_ADVERTISED_LISTENERS
              value: "PLAINTEXT://inlay-kafka:9092"
            - name: KAFKA_CONTROLLER_LISTENER_NAMES
              value: "CONTROLLER"
            - name: KAFKA_CONTROLLER_QUORUM_VOTERS
              value: "1@localhost:9093"
            - name: KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS
              value: "0"
            - name: KAFKA_HEAP_OPTS
              value: "-Xms128m -Xmx384m"
            - name: KAFKA_LISTENERS
              value: "PLAINTEXT://:9092,CONTROLLER://localhost:9093"
            - name: KAFKA_LOG_CLEANER_DEDUPE_BUFFER_SIZE
              value: "8388608"
            - name: KAFKA_LOG_DIRS
              value: "/var/lib/kafka/data/logs"
            - name: KAFKA_NODE_ID
              value: "1"
            - name: KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS
              value: "1"
            - name: KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR
              value: "1"
            - name: KAFKA_PROCESS_ROLES
              value: "broker,controller"
          ports:
            - containerPort: 9092
          livenessProbe:
            tcpSocket:
              port: 9092
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 12
          readinessProbe:
            tcpSocket:
              port: 9092
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 3
          startupProbe:
            tcpSocket:
              port: 9092
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          resources:
            requests: { cpu: 100m, memory: 768Mi }
            limits: { memory: 768Mi }
          volumeMounts:
            - { name: data, mountPath: /var/lib/kafka/data }
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 5Gi }
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: inlay-keycloak
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: keycloak
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  serviceName: inlay-keycloak
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: keycloak
  template:
    metadata:
      labels:
        app.kubernetes.io/name: inlay
        app.kubernetes.io/instance: "inlay"
        app.kubernetes.io/component: keycloak
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: keycloak
          image: "quay.io/keycloak/keycloak:26.7.3"
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: false
            capabilities:
              drop: [ALL]
          args: ["start","--import-realm"]
          env:
            - name: ADMIN_PASSWORD
              valueFrom:
                secretKeyRef: { name: "inlay", key: ADMIN_PASSWORD }
            - name: DEPLOY_CLIENT_SECRET
              valueFrom:
                secretKeyRef: { name: "inlay", key: DEPLOY_CLIENT_SECRET }
            - name: EDITOR_PASSWORD
              valueFrom:
                secretKeyRef: { name: "inlay", key: EDITOR_PASSWORD }
            - name: INLAY_URL
              value: "http://inlay-gateway:8080"
            - name: KC_BOOTSTRAP_ADMIN_PASSWORD
              valueFrom:
                secretKeyRef: { name: "inlay", key: KEYCLOAK_PASSWORD }
            - name: KC_BOOTSTRAP_ADMIN_USERNAME
              value: "keycloak"
            - name: KC_CACHE
              value: "local"
            - name: KC_DB
              value: "postgres"
            - name: KC_DB_PASSWORD
              valueFrom:
                secretKeyRef: { name: "inlay", key: DB_PASSWORD_KEYCLOAK }
            - name: KC_DB_URL
              value: "jdbc:postgresql://inlay-postgres:5432/keycloak"
            - name: KC_DB_USERNAME
              value: "keycloak"
            - name: KC_HOSTNAME
              value: "http://localhost:8180"
            - name: KC_HOSTNAME_BACKCHANNEL_DYNAMIC
              value: "true"
            - name: KC_HTTP_ENABLED
              value: "true"
            - name: MEMBER_PASSWORD
              valueFrom:
                secretKeyRef: { name: "inlay", key: MEMBER_PASSWORD }
            - name: SIGN_IN_CLIENT_SECRET
              valueFrom:
                secretKeyRef: { name: "inlay", key: SIGN_IN_CLIENT_SECRET }
          ports:
            - containerPort: 8080
          livenessProbe:
            httpGet:
              path: /realms/inlay
              port: 8080
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 12
          readinessProbe:
            httpGet:
              path: /realms/inlay
              port: 8080
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 3
          startupProbe:
            httpGet:
              path: /realms/inlay
              port: 8080
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          resources:
            requests: { cpu: 100m, memory: 1280Mi }
            limits: { memory: 1280Mi }
          volumeMounts:
            - { name: files, mountPath: /opt/keycloak/data/import/realm.json, subPath: realm.json }
      volumes:
        - { name: files, configMap: { name: inlay-evaluation } }
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: inlay-postgres
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: postgres
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  serviceName: inlay-postgres
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: postgres
  template:
    metadata:
      labels:
        app.kubernetes.io/name: inlay
        app.kubernetes.io/instance: "inlay"
        app.kubernetes.io/component: postgres
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        runAsGroup: 999
        fsGroup: 999
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: postgres
          image: "postgres:17.6"
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          args: ["-c","max_connections=300"]
          env:
            - name: DB_PASSWORD_ADDON_REGISTRY_SERVICE
              valueFrom:
                secretKeyRef: { name: "inlay", key: DB_PASSWORD_ADDON_REGISTRY_SERVICE }
            - name: DB_PASSWORD_CONTENT
              valueFrom:
                secretKeyRef: { name: "inlay", key: DB_PASSWORD_CONTENT }
            - name: DB_PASSWORD_KEYCLOAK
              valueFrom:
                secretKeyRef: { name: "inlay", key: DB_PASSWORD_KEYCLOAK }
            - name: DB_PASSWORD_PAGE_SERVICE
              valueFrom:
                secretKeyRef: { name: "inlay", key: DB_PASSWORD_PAGE_SERVICE }
            - name: DB_PASSWORD_POLLS
              valueFrom:
                secretKeyRef: { name: "inlay", key: DB_PASSWORD_POLLS }
            - name: PGDATA
              value: "/var/lib/postgresql/data/cluster"
            - name: POSTGRES_PASSWORD
              valueFrom:
                secretKeyRef: { name: "inlay", key: POSTGRES_PASSWORD }
          ports:
            - containerPort: 5432
          livenessProbe:
            exec:
              command:
              - pg_isready
              - -h
              - 127.0.0.1
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 12
          readinessProbe:
            exec:
              command:
              - pg_isready
              - -h
              - 127.0.0.1
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 3
          startupProbe:
            exec:
              command:
              - pg_isready
              - -h
              - 127.0.0.1
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          resources:
            requests: { cpu: 100m, memory: 512Mi }
            limits: { memory: 512Mi }
          volumeMounts:
            - { name: data, mountPath: /var/lib/postgresql/data }
            - { name: scratch, mountPath: /tmp, subPath: tmp }
            - { name: scratch, mountPath: /var/run/postgresql, subPath: postgresql }
            - { name: files, mountPath: /docker-entrypoint-initdb.d/databases.sh, subPath: databases.sh }
      volumes:
        - { name: scratch, emptyDir: {} }
        - { name: files, configMap: { name: inlay-evaluation } }
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 5Gi }
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: inlay-redis
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: redis
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
spec:
  serviceName: inlay-redis
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: inlay
      app.kubernetes.io/instance: "inlay"
      app.kubernetes.io/component: redis
  template:
    metadata:
      labels:
        app.kubernetes.io/name: inlay
        app.kubernetes.io/instance: "inlay"
        app.kubernetes.io/component: redis
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        runAsGroup: 999
        fsGroup: 999
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: redis
          image: "redis:7.4-alpine"
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          args: ["redis-server","--appendonly","yes","--requirepass","$(REDIS_PASSWORD)"]
          env:
            - name: REDIS_PASSWORD
              valueFrom:
                secretKeyRef: { name: "inlay", key: REDIS_PASSWORD }
          ports:
            - containerPort: 6379
          livenessProbe:
            tcpSocket:
              port: 6379
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 12
          readinessProbe:
            tcpSocket:
              port: 6379
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 3
          startupProbe:
            tcpSocket:
              port: 6379
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          resources:
            requests: { cpu: 100m, memory: 512Mi }
            limits: { memory: 512Mi }
          volumeMounts:
            - { name: data, mountPath: /data }
            - { name: scratch, mountPath: /tmp, subPath: tmp }
      volumes:
        - { name: scratch, emptyDir: {} }
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: { storage: 5Gi }
