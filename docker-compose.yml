# The whole stack on one Docker host, at http://localhost:8080. docs/deployment.md explains it.
#
#   mvn -Pimages -Dquick -DskipTests package
#   deploy/secrets > .env
#   docker compose up --detach

x-hardened: &hardened
  read_only: true
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-service: &service
  <<: *hardened
  restart: unless-stopped
  stop_grace_period: 20s
  mem_limit: 768m
  healthcheck:
    test: [CMD, bash, /healthy, "9000", /q/health/ready]
    interval: 5s
    timeout: 5s
    retries: 6
    start_period: 3m
  volumes:
    - &healthy ./deploy/compose/healthy:/healthy:ro
  depends_on: &secrets
    secrets: { condition: service_completed_successfully }

x-with-database: &with-database
  postgres: { condition: service_healthy }

x-listening: &listening
  QUARKUS_HTTP_HOST: 0.0.0.0
  QUARKUS_HTTP_PORT: "8080"
  QUARKUS_MANAGEMENT_HOST: 0.0.0.0
  QUARKUS_MANAGEMENT_PORT: "9000"

x-internal: &internal
  <<: *listening
  INLAY_SERVICE_SECRET: ${SERVICE_SECRET:-}
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  INLAY_TRACING_ENDPOINT: ${TRACING_ENDPOINT:-}
  INLAY_TRACING_RATIO: ${TRACING_RATIO:-1}

x-addon: &addon
  <<: *listening
  INLAY_URL: http://gateway:8080
  INLAY_JWKS_URL: http://gateway:8080/.well-known/inlay/jwks.json

x-allow: &allow
  INLAY_ADDONS_ALLOW: content,search-service,admin,polls${ADDON_HOSTS:-}

x-redis: &redis
  <<: *internal
  QUARKUS_REDIS_HOSTS: redis://redis:6379
  QUARKUS_REDIS_PASSWORD: ${REDIS_PASSWORD:-}

services:
  # Everything waits for this, so that nothing ever starts with an empty password.
  secrets:
    <<: *hardened
    image: redis:7.4-alpine
    entrypoint:
      - sh
      - -c
      - >-
        for secret; do case $$secret in *=)
        echo "$${secret%=} is not set. Run: deploy/secrets > .env"; exit 1;; esac; done
      - secrets
    command:
      - SERVICE_SECRET=${SERVICE_SECRET:-}
      - SIGN_IN_CLIENT_SECRET=${SIGN_IN_CLIENT_SECRET:-}
      - DEPLOY_CLIENT_SECRET=${DEPLOY_CLIENT_SECRET:-}
      - REDIS_PASSWORD=${REDIS_PASSWORD:-}
      - DB_PASSWORD_PAGE_SERVICE=${DB_PASSWORD_PAGE_SERVICE:-}
      - DB_PASSWORD_ADDON_REGISTRY_SERVICE=${DB_PASSWORD_ADDON_REGISTRY_SERVICE:-}
      - DB_PASSWORD_CONTENT=${DB_PASSWORD_CONTENT:-}
      - DB_PASSWORD_POLLS=${DB_PASSWORD_POLLS:-}
      - DB_PASSWORD_KEYCLOAK=${DB_PASSWORD_KEYCLOAK:-}
      - POSTGRES_PASSWORD=${POSTGRES_PASSWORD:-}
      - KEYCLOAK_PASSWORD=${KEYCLOAK_PASSWORD:-}
      - GRAFANA_PASSWORD=${GRAFANA_PASSWORD:-}
      - ADMIN_PASSWORD=${ADMIN_PASSWORD:-}
      - EDITOR_PASSWORD=${EDITOR_PASSWORD:-}
      - MEMBER_PASSWORD=${MEMBER_PASSWORD:-}

  gateway:
    <<: *service
    image: ${IMAGES:-inlay}/gateway:${TAG:-latest}
    mem_limit: 1g
    ports: ["127.0.0.1:${SITE_PORT:-8080}:8080"]
    environment:
      <<: *internal
      INLAY_PAGE_SERVICE_URL: http://page-service:8080
      INLAY_REGISTRY_URL: http://addon-registry-service:8080
      INLAY_SESSION_SERVICE_URL: http://session-service:8080
      INLAY_CACHE_SERVICE_URL: http://cache-service:8080
      INLAY_SEARCH_SERVICE_URL: http://search-service:8080
      INLAY_SIGN_IN_CLIENT_SECRET: ${SIGN_IN_CLIENT_SECRET:-}
      QUARKUS_OIDC_AUTH_SERVER_URL: http://keycloak:8080/realms/inlay

  page-service:
    <<: *service
    image: ${IMAGES:-inlay}/page-service:${TAG:-latest}
    mem_limit: 1g
    depends_on: *with-database
    environment:
      <<: [*internal, *allow]
      INLAY_REGISTRY_URL: http://addon-registry-service:8080
      INLAY_CACHE_SERVICE_URL: http://cache-service:8080
      QUARKUS_DATASOURCE_USERNAME: page_service
      QUARKUS_DATASOURCE_PASSWORD: ${DB_PASSWORD_PAGE_SERVICE:-}
      QUARKUS_DATASOURCE_REACTIVE_URL: postgresql://postgres:5432/page_service
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/page_service

  addon-registry-service:
    <<: *service
    image: ${IMAGES:-inlay}/addon-registry-service:${TAG:-latest}
    depends_on: *with-database
    environment:
      <<: [*internal, *allow]
      INLAY_PAGE_SERVICE_URL: http://page-service:8080
      INLAY_CACHE_SERVICE_URL: http://cache-service:8080
      QUARKUS_DATASOURCE_USERNAME: addon_registry_service
      QUARKUS_DATASOURCE_PASSWORD: ${DB_PASSWORD_ADDON_REGISTRY_SERVICE:-}
      QUARKUS_DATASOURCE_REACTIVE_URL: postgresql://postgres:5432/addon_registry_service
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/addon_registry_service

  session-service:
    <<: *service
    image: ${IMAGES:-inlay}/session-service:${TAG:-latest}
    environment: *redis

  cache-service:
    <<: *service
    image: ${IMAGES:-inlay}/cache-service:${TAG:-latest}
    environment: *redis

  search-service:
    <<: *service
    image: ${IMAGES:-inlay}/search-service:${TAG:-latest}
    volumes: [*healthy, "search:/data"]
    environment:
      <<: *internal
      INLAY_PAGE_SERVICE_URL: http://page-service:8080
      INLAY_REGISTRY_URL: http://addon-registry-service:8080
      INLAY_DATA_FOLDER: /data
      INLAY_SEARCH_ENGINE: ${SEARCH_ENGINE:-lucene}
      INLAY_SEARCH_OPENSEARCH_URL: http://opensearch:9200

  content:
    <<: *service
    image: ${IMAGES:-inlay}/content:${TAG:-latest}
    depends_on: *with-database
    volumes: [*healthy, "uploads:/data"]
    environment:
      <<: [*addon, *allow]
      INLAY_DATA_FOLDER: /data
      KAFKA_BOOTSTRAP_SERVERS: kafka:9092
      QUARKUS_DATASOURCE_USERNAME: content
      QUARKUS_DATASOURCE_PASSWORD: ${DB_PASSWORD_CONTENT:-}
      QUARKUS_DATASOURCE_REACTIVE_URL: postgresql://postgres:5432/content
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/content

  admin:
    <<: *service
    image: ${IMAGES:-inlay}/admin:${TAG:-latest}
    environment: *addon

  polls:
    <<: *service
    image: ${IMAGES:-inlay}/polls:${TAG:-latest}
    depends_on: *with-database
    environment:
      <<: *addon
      QUARKUS_DATASOURCE_USERNAME: polls
      QUARKUS_DATASOURCE_PASSWORD: ${DB_PASSWORD_POLLS:-}
      QUARKUS_DATASOURCE_REACTIVE_URL: postgresql://postgres:5432/polls
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/polls

  # Installs the bundled addons at each start, and the demo site at the first.
  site:
    <<: *hardened
    image: ${IMAGES:-inlay}/launcher:${TAG:-latest}
    restart: on-failure:5
    volumes: ["site:/data"]
    depends_on:
      gateway: { condition: service_healthy }
      addon-registry-service: { condition: service_healthy }
      cache-service: { condition: service_healthy }
      search-service: { condition: service_healthy }
      content: { condition: service_healthy }
      admin: { condition: service_healthy }
      polls: { condition: service_healthy }
      keycloak: { condition: service_healthy }
    environment:
      INLAY_TOKEN_URL: http://keycloak:8080/realms/inlay/protocol/openid-connect/token
      INLAY_CLIENT_ID: inlay-deploy
      INLAY_CLIENT_SECRET: ${DEPLOY_CLIENT_SECRET:-}
    entrypoint: [bash, -ec]
    command:
      - |
        for addon in http://content:8080 http://search-service:8080 http://admin:8080 http://polls:8080; do
          /opt/inlay/bin/inlay addon install $$addon/inlay.yaml --server http://gateway:8080
        done
        [ -e "/data/loaded" ] || /opt/inlay/bin/inlay site apply /opt/inlay/site --server http://gateway:8080
        touch "/data/loaded"

  postgres:
    image: postgres:17.6
    restart: unless-stopped
    depends_on: *secrets
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./k8s/inlay/files/databases.sh:/docker-entrypoint-initdb.d/databases.sh:ro
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-}
      DB_PASSWORD_PAGE_SERVICE: ${DB_PASSWORD_PAGE_SERVICE:-}
      DB_PASSWORD_ADDON_REGISTRY_SERVICE: ${DB_PASSWORD_ADDON_REGISTRY_SERVICE:-}
      DB_PASSWORD_CONTENT: ${DB_PASSWORD_CONTENT:-}
      DB_PASSWORD_POLLS: ${DB_PASSWORD_POLLS:-}
      DB_PASSWORD_KEYCLOAK: ${DB_PASSWORD_KEYCLOAK:-}
    command: [-c, max_connections=300]
    healthcheck: &check
      test: [CMD, pg_isready, -h, 127.0.0.1]
      interval: 5s
      timeout: 5s
      retries: 6
      start_period: 3m

  redis:
    image: redis:7.4-alpine
    restart: unless-stopped
    depends_on: *secrets
    volumes: ["redis:/data"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:-}
    command: [redis-server, --appendonly, "yes", --requirepass, "${REDIS_PASSWORD:-}"]
    healthcheck:
      <<: *check
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_HEAP_OPTS: -Xms128m -Xmx384m
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data/logs
      KAFKA_LOG_CLEANER_DEDUPE_BUFFER_SIZE: "8388608"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "1"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
    healthcheck:
      <<: *check
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/9092"]

  keycloak:
    image: quay.io/keycloak/keycloak:26.7.3
    restart: unless-stopped
    mem_limit: 1280m
    depends_on: *with-database
    ports: ["127.0.0.1:${KEYCLOAK_PORT:-8180}:8080"]
    volumes:
      - *healthy
      - ./k8s/inlay/files/realm.json:/opt/keycloak/data/import/realm.json:ro
    environment:
      KC_DB: postgres
      KC_DB_URL: jdbc:postgresql://postgres:5432/keycloak
      KC_DB_USERNAME: keycloak
      KC_DB_PASSWORD: ${DB_PASSWORD_KEYCLOAK:-}
      KC_CACHE: local
      KC_HTTP_ENABLED: "true"
      KC_HOSTNAME: http://localhost:${KEYCLOAK_PORT:-8180}
      KC_HOSTNAME_BACKCHANNEL_DYNAMIC: "true"
      KC_BOOTSTRAP_ADMIN_USERNAME: keycloak
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_PASSWORD:-}
      INLAY_URL: http://gateway:8080
      SIGN_IN_CLIENT_SECRET: ${SIGN_IN_CLIENT_SECRET:-}
      DEPLOY_CLIENT_SECRET: ${DEPLOY_CLIENT_SECRET:-}
      ADMIN_PASSWORD: ${ADMIN_PASSWORD:-}
      EDITOR_PASSWORD: ${EDITOR_PASSWORD:-}
      MEMBER_PASSWORD: ${MEMBER_PASSWORD:-}
    command: [start, --import-realm]
    healthcheck:
      <<: *check
      test: [CMD, bash, /healthy, "8080", /realms/inlay]

  # SEARCH_ENGINE=opensearch docker compose --profile opensearch up
  opensearch:
    image: opensearchproject/opensearch:2.19.6
    profiles: [opensearch]
    restart: unless-stopped
    volumes: [*healthy, "opensearch:/usr/share/opensearch/data"]
    environment:
      discovery.type: single-node
      DISABLE_SECURITY_PLUGIN: "true"
      DISABLE_INSTALL_DEMO_CONFIG: "true"
      OPENSEARCH_JAVA_OPTS: -Xms512m -Xmx512m
    healthcheck:
      <<: *check
      test: [CMD, bash, /healthy, "9200", /_cluster/health]

  # TRACING_ENDPOINT=http://jaeger:4318 docker compose --profile monitoring up
  prometheus:
    image: prom/prometheus:v3.5.0
    profiles: [monitoring]
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - prometheus:/prometheus
      - ./deploy/compose/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./k8s/inlay/files/alerts.yaml:/etc/prometheus/alerts.yaml:ro
    healthcheck:
      <<: *check
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:9090/-/ready"]

  grafana:
    image: grafana/grafana:12.1.0
    profiles: [monitoring]
    restart: unless-stopped
    depends_on: *secrets
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:-}
    volumes:
      - grafana:/var/lib/grafana
      - ./deploy/compose/grafana-datasources.yml:/etc/grafana/provisioning/datasources/inlay.yml:ro
      - ./deploy/compose/grafana-dashboards.yml:/etc/grafana/provisioning/dashboards/inlay.yml:ro
      - ./k8s/inlay/files/dashboard.json:/etc/grafana/dashboards/inlay.json:ro
    healthcheck:
      <<: *check
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:3000/api/health"]

  jaeger:
    image: jaegertracing/all-in-one:1.71.0
    profiles: [monitoring]
    restart: unless-stopped
    ports: ["127.0.0.1:16686:16686"]
    healthcheck:
      <<: *check
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:14269/"]

volumes:
  postgres:
  redis:
  kafka:
  uploads:
  search:
  site:
  opensearch:
  prometheus:
  grafana:
