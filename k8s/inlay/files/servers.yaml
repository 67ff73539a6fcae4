# The evaluation servers, as a template. A variable whose value is {secret: KEY} comes from the Secret.
{{- $name := include "inlay.name" . }}
postgres:
  port: 5432
  user: 999
  memory: 512Mi
  data: /var/lib/postgresql/data
  scratch: [/tmp, /var/run/postgresql]
  files: { /docker-entrypoint-initdb.d/databases.sh: databases.sh }
  env:
    PGDATA: /var/lib/postgresql/data/cluster
    POSTGRES_PASSWORD: { secret: POSTGRES_PASSWORD }
    {{- range list "PAGE_SERVICE" "ADDON_REGISTRY_SERVICE" "CONTENT" "POLLS" "KEYCLOAK" }}
    DB_PASSWORD_{{ . }}: { secret: DB_PASSWORD_{{ . }} }
    {{- end }}
  args: [-c, max_connections=300]
  probe: { exec: { command: [pg_isready, -h, 127.0.0.1] } }
redis:
  port: 6379
  user: 999
  memory: 512Mi
  data: /data
  scratch: [/tmp]
  env:
    REDIS_PASSWORD: { secret: REDIS_PASSWORD }
  args: [redis-server, --appendonly, "yes", --requirepass, $(REDIS_PASSWORD)]
  probe: { tcpSocket: { port: 6379 } }
# Kafka and Keycloak write their configuration into their own folders as they start.
kafka:
  port: 9092
  user: 1000
  memory: 768Mi
  data: /var/lib/kafka/data
  env:
    KAFKA_HEAP_OPTS: -Xms128m -Xmx384m
    KAFKA_NODE_ID: "1"
    KAFKA_PROCESS_ROLES: broker,controller
    KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
    KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://{{ $name }}-kafka:9092
    KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
    KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
    KAFKA_LOG_DIRS: /var/lib/kafka/data/logs
    KAFKA_LOG_CLEANER_DEDUPE_BUFFER_SIZE: "8388608"
    KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "1"
    KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
    KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
  probe: { tcpSocket: { port: 9092 } }
keycloak:
  port: 8080
  user: 1000
  memory: 1280Mi
  calls: [postgres, gateway]
  files: { /opt/keycloak/data/import/realm.json: realm.json }
  env:
    KC_DB: postgres
    KC_DB_URL: jdbc:postgresql://{{ $name }}-postgres:5432/keycloak
    KC_DB_USERNAME: keycloak
    KC_DB_PASSWORD: { secret: DB_PASSWORD_KEYCLOAK }
    KC_CACHE: local
    KC_HTTP_ENABLED: "true"
    KC_HOSTNAME: {{ .Values.evaluation.keycloakUrl | quote }}
    KC_HOSTNAME_BACKCHANNEL_DYNAMIC: "true"
    KC_BOOTSTRAP_ADMIN_USERNAME: keycloak
    KC_BOOTSTRAP_ADMIN_PASSWORD: { secret: KEYCLOAK_PASSWORD }
    INLAY_URL: http://{{ $name }}-gateway:8080
    {{- range list "SIGN_IN_CLIENT_SECRET" "DEPLOY_CLIENT_SECRET" "ADMIN_PASSWORD" "EDITOR_PASSWORD" "MEMBER_PASSWORD" }}
    {{ . }}: { secret: {{ . }} }
    {{- end }}
  args: [start, --import-realm]
  probe: { httpGet: { path: /realms/inlay, port: 8080 } }
