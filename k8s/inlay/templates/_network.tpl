{{/* Every pod by component, with its port and whom it calls. */}}
{{- define "inlay.graph" -}}
{{- $graph := dict "site" (dict "calls" (list "gateway" "keycloak")) "test" (dict "calls" (list "gateway" "keycloak")) }}
{{- range $name, $service := include "inlay.services" . | fromYaml }}
{{- $calls := ternary (append $service.calls "tracing") $service.calls (default false $service.internal) }}
{{- $_ := set $graph $name (dict "port" 8080 "calls" $calls "addon" $service.addon "metrics" true) }}
{{- end }}
{{- range $name, $server := include "inlay.servers" . | fromYaml }}
{{- $_ := set $graph $name (dict "port" $server.port "calls" ($server.calls | default list)) }}
{{- end }}
{{- toYaml $graph }}
{{- end }}

{{/* The ports of the servers outside the chart, by name. */}}
{{- define "inlay.externalPorts" -}}
{{- $addresses := dict "s3" (list .Values.uploads.s3.endpoint) "opensearch" (list .Values.opensearch.url) "tracing" (list .Values.tracing.endpoint) }}
{{- if not .Values.evaluation.enabled }}
{{- $_ := set $addresses "postgres" (list (printf ":%d" (int .Values.postgresql.port))) }}
{{- $_ := set $addresses "kafka" .Values.kafka.bootstrapServers }}
{{- $_ := set $addresses "keycloak" (list (include "inlay.issuer" .) (include "inlay.tokenUrl" .)) }}
{{- $_ := set $addresses "redis" (append .Values.redis.hosts (eq .Values.redis.mode "sentinel" | ternary (printf ":%d" (int .Values.redis.masterPort)) "")) }}
{{- end }}
{{- range $name, $some := $addresses }}
{{- $ports := list }}
{{- range compact $some }}
{{- $port := regexFind ":[0-9]+(/|$)" . | trimAll ":/" | default (hasPrefix "https" . | ternary "443" "80") }}
{{- $ports = append $ports (dict "port" (atoi $port)) }}
{{- end }}
{{ $name }}: {{ uniq $ports | toJson }}
{{- end }}
{{- end }}

{{/* Takes (list $ COMPONENT). */}}
{{- define "inlay.peer" -}}
- podSelector:
    matchLabels:
      {{- include "inlay.selector" . | nindent 6 }}
{{- end }}

{{/* Every addon's pods: the bundled ones, and those of the chart inlay-addon. */}}
{{- define "inlay.addonPeer" -}}
- podSelector:
    matchLabels:
      inlay.dev/addon-of: {{ include "inlay.name" . }}
  namespaceSelector:
    matchExpressions:
      - key: kubernetes.io/metadata.name
        operator: In
        values: {{ append .Values.addons.namespaces .Release.Namespace | uniq | toJson }}
{{- end }}
