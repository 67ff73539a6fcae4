{{- with .Values.gatewayApi }}
{{- if .enabled }}
{{- $parents := .parentRefs }}
{{- if not $parents }}
{{- $parents = list (dict "name" (printf "%s-front" (include "inlay.name" $))) }}
apiVersion: gateway.networking.k8s.io/v1
kind: Gateway
metadata:
  {{- include "inlay.metadata" (list $ "front") | nindent 2 }}
spec:
  gatewayClassName: {{ required "gatewayApi needs parentRefs, or className and tlsSecret." .className | quote }}
  listeners:
    - name: https
      protocol: HTTPS
      port: 443
      tls:
        mode: Terminate
        certificateRefs:
          - name: {{ required "gatewayApi.className needs gatewayApi.tlsSecret." .tlsSecret | quote }}
{{- end }}
{{- range $backend, $hosts := dict "gateway" $.Values.hosts "keycloak" (include "inlay.keycloakHost" $ | list | compact) }}
{{- if $hosts }}
---
apiVersion: gateway.networking.k8s.io/v1
kind: HTTPRoute
metadata:
  {{- include "inlay.metadata" (list $ $backend) | nindent 2 }}
spec:
  parentRefs:
    {{- toYaml $parents | nindent 4 }}
  hostnames: {{ toJson $hosts }}
  rules:
    - backendRefs:
        - { name: {{ include "inlay.name" $ }}-{{ $backend }}, port: 8080 }
{{- end }}
{{- end }}
{{- end }}
{{- end }}
