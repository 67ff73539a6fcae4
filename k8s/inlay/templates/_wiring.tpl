{{/* The variables that join one service to the rest. Takes (list $ NAME SERVICE). */}}
{{- define "inlay.wiring" -}}
{{- $ := index . 0 }}{{ $name := index . 1 }}{{ $service := index . 2 }}
QUARKUS_HTTP_HOST: 0.0.0.0
QUARKUS_HTTP_PORT: "8080"
QUARKUS_MANAGEMENT_HOST: 0.0.0.0
QUARKUS_MANAGEMENT_PORT: "9000"
{{ include "inlay.trust.variables" $ }}
{{- if $service.internal }}
INLAY_SERVICE_SECRET: { secret: SERVICE_SECRET }
{{- with $.Values.tracing.endpoint }}
INLAY_TRACING_ENDPOINT: {{ quote . }}
INLAY_TRACING_RATIO: {{ quote $.Values.tracing.ratio }}
{{- end }}
{{- end }}
{{- range $callee := $service.calls }}
{{- if eq $callee "gateway" }}
INLAY_URL: {{ include "inlay.url" (list $ .) }}
INLAY_JWKS_URL: {{ include "inlay.url" (list $ .) }}/.well-known/inlay/jwks.json
{{- else if eq $callee "addon-registry-service" }}
INLAY_REGISTRY_URL: {{ include "inlay.url" (list $ .) }}
{{- else if hasSuffix "-service" $callee }}
INLAY_{{ . | upper | replace "-" "_" }}_URL: {{ include "inlay.url" (list $ .) }}
{{- else }}
{{ include (printf "inlay.wiring.%s" .) (list $ $name $service) }}
{{- end }}
{{- end }}
{{- if eq $name "gateway" }}
INLAY_SIGN_IN_HOSTS: {{ join "," $.Values.hosts | quote }}
{{- if and $.Values.trustedProxies (or $.Values.ingress.enabled $.Values.gatewayApi.enabled) }}
INLAY_GATEWAY_TRUSTED_PROXIES: {{ join "," $.Values.trustedProxies | quote }}
{{- end }}
{{- else if and (eq $name "page-service") $.Values.site.existingClaim }}
INLAY_SITE_FOLDER: {{ include "inlay.site.folder" $ }}
{{- else if has $name (list "content" "search-service") }}
INLAY_DATA_FOLDER: /data
{{- end }}
{{- end }}

{{- define "inlay.wiring.addons" -}}
{{- $ := first . }}
{{- $hosts := $.Values.addons.allow }}
{{- range $name, $service := include "inlay.services" $ | fromYaml }}
{{- if $service.addon }}{{ $hosts = append $hosts (printf "%s-%s" (include "inlay.name" $) $name) }}{{ end }}
{{- end }}
{{- range append $.Values.addons.namespaces $.Release.Namespace }}{{ $hosts = append $hosts (printf "*.%s.svc" .) }}{{ end }}
{{- range $.Values.addons.install }}{{ $hosts = append $hosts (urlParse .).hostname }}{{ end }}
INLAY_ADDONS_ALLOW: {{ uniq $hosts | join "," | quote }}
{{- end }}

{{- define "inlay.roots" -}}
{{ empty .Values.caConfigMap | ternary "/etc/ssl/certs/ca-certificates.crt" "/etc/inlay/ca/ca.crt" }}
{{- end }}

{{- define "inlay.wiring.postgres" -}}
{{- $ := first . }}
{{- $owner := index . 1 | replace "-" "_" }}
{{- $server := dict "host" (printf "%s-postgres" (include "inlay.name" $)) "port" 5432 "prefix" "" "sslMode" "disable" }}
{{- if not $.Values.evaluation.enabled }}{{ $server = $.Values.postgresql }}{{ end }}
{{- $host := required "postgresql.host is needed when evaluation.enabled is false." $server.host }}
{{- $url := printf "postgresql://%s:%d/%s%s" $host (int $server.port) $server.prefix $owner }}
QUARKUS_DATASOURCE_USERNAME: {{ $server.prefix }}{{ $owner }}
QUARKUS_DATASOURCE_PASSWORD: { secret: DB_PASSWORD_{{ upper $owner }} }
QUARKUS_DATASOURCE_REACTIVE_URL: {{ $url }}
QUARKUS_DATASOURCE_REACTIVE_POSTGRESQL_SSL_MODE: {{ $server.sslMode }}
{{- if hasPrefix "verify" $server.sslMode }}
QUARKUS_DATASOURCE_JDBC_URL: jdbc:{{ $url }}?sslmode={{ $server.sslMode }}&sslrootcert={{ include "inlay.roots" $ }}
QUARKUS_DATASOURCE_REACTIVE_TRUST_CERTIFICATE_PEM: "true"
QUARKUS_DATASOURCE_REACTIVE_TRUST_CERTIFICATE_PEM_CERTS: {{ include "inlay.roots" $ }}
QUARKUS_DATASOURCE_REACTIVE_HOSTNAME_VERIFICATION_ALGORITHM: {{ eq $server.sslMode "verify-full" | ternary "HTTPS" "NONE" }}
{{- else }}
QUARKUS_DATASOURCE_JDBC_URL: jdbc:{{ $url }}?sslmode={{ $server.sslMode }}
{{- end }}
{{- end }}

{{- define "inlay.wiring.redis" -}}
{{- $ := first . }}
QUARKUS_REDIS_PASSWORD: { secret: REDIS_PASSWORD }
{{- if $.Values.evaluation.enabled }}
QUARKUS_REDIS_HOSTS: redis://{{ include "inlay.name" $ }}-redis:6379
{{- else }}
{{- with $.Values.redis }}
{{- $scheme := ternary "rediss://" "redis://" .tls }}
QUARKUS_REDIS_HOSTS: {{ $scheme }}{{ join (printf ",%s" $scheme) .hosts | required "redis.hosts is needed when evaluation.enabled is false." }}
QUARKUS_REDIS_CLIENT_TYPE: {{ .mode }}
{{- if eq .mode "sentinel" }}
QUARKUS_REDIS_MASTER_NAME: {{ quote .masterName }}
QUARKUS_REDIS_AUTO_FAILOVER: "true"
{{- end }}
{{- if .tls }}
QUARKUS_REDIS_TLS_ENABLED: "true"
QUARKUS_REDIS_TLS_HOSTNAME_VERIFICATION_ALGORITHM: HTTPS
QUARKUS_REDIS_TLS_TRUST_CERTIFICATE_PEM: "true"
QUARKUS_REDIS_TLS_TRUST_CERTIFICATE_PEM_CERTS: {{ include "inlay.roots" $ }}
{{- end }}
{{- end }}
{{- end }}
{{- end }}

{{- define "inlay.wiring.kafka" -}}
{{- $ := first . }}{{ $service := last . }}
{{- if $.Values.evaluation.enabled }}
KAFKA_BOOTSTRAP_SERVERS: {{ include "inlay.name" $ }}-kafka:9092
{{- else }}
{{- with $.Values.kafka }}
KAFKA_BOOTSTRAP_SERVERS: {{ join "," .bootstrapServers | required "kafka.bootstrapServers is needed when evaluation.enabled is false." | quote }}
KAFKA_SECURITY_PROTOCOL: {{ .securityProtocol }}
{{- if hasPrefix "SASL" .securityProtocol }}
KAFKA_SASL_MECHANISM: {{ .saslMechanism }}
KAFKA_SASL_JAAS_CONFIG: { secret: KAFKA_JAAS_CONFIG{{ if not $service.internal }}_ADDONS{{ end }} }
{{- end }}
{{- if and (hasSuffix "SSL" .securityProtocol) $.Values.caConfigMap }}
KAFKA_SSL_TRUSTSTORE_TYPE: PEM
KAFKA_SSL_TRUSTSTORE_LOCATION: {{ include "inlay.roots" $ }}
{{- end }}
{{- end }}
{{- end }}
{{- end }}

{{- define "inlay.issuer" -}}
{{- if .Values.evaluation.enabled -}}
{{ include "inlay.url" (list . "keycloak") }}/realms/inlay
{{- else -}}
{{ required "oidc.url is needed when evaluation.enabled is false." .Values.oidc.url }}
{{- end }}
{{- end }}

{{- define "inlay.tokenUrl" -}}
{{ .Values.oidc.tokenUrl | default (printf "%s/protocol/openid-connect/token" (include "inlay.issuer" . | trimSuffix "/")) }}
{{- end }}

{{- define "inlay.wiring.keycloak" -}}
{{- $ := first . }}
QUARKUS_OIDC_AUTH_SERVER_URL: {{ include "inlay.issuer" $ | quote }}
INLAY_SIGN_IN_CLIENT_ID: {{ quote $.Values.oidc.clientId }}
INLAY_SIGN_IN_CLIENT_SECRET: { secret: SIGN_IN_CLIENT_SECRET }
{{- end }}

{{- define "inlay.wiring.opensearch" -}}
{{- with (first .).Values.opensearch }}
{{- if .url }}
INLAY_SEARCH_ENGINE: opensearch
INLAY_SEARCH_OPENSEARCH_URL: {{ quote .url }}
INLAY_SEARCH_OPENSEARCH_INDEX: {{ quote .index }}
{{- with .username }}
INLAY_SEARCH_OPENSEARCH_USERNAME: {{ quote . }}
INLAY_SEARCH_OPENSEARCH_PASSWORD: { secret: OPENSEARCH_PASSWORD }
{{- end }}
{{- end }}
{{- end }}
{{- end }}

{{- define "inlay.wiring.s3" -}}
{{- with (first .).Values.uploads.s3 }}
{{- if .endpoint }}
INLAY_CONTENT_S3_ENDPOINT: {{ quote .endpoint }}
INLAY_CONTENT_S3_BUCKET: {{ required "uploads.s3.endpoint needs uploads.s3.bucket." .bucket | quote }}
INLAY_CONTENT_S3_REGION: {{ quote .region }}
INLAY_CONTENT_S3_ACCESS_KEY: { secret: S3_ACCESS_KEY }
INLAY_CONTENT_S3_SECRET_KEY: { secret: S3_SECRET_KEY }
{{- end }}
{{- end }}
{{- end }}
