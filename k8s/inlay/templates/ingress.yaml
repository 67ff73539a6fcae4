{{- with .Values.ingress }}
{{- if .enabled }}
{{- $backends := dict }}
{{- range $.Values.hosts }}{{ $_ := set $backends . "gateway" }}{{ end }}
{{- with include "inlay.keycloakHost" $ }}{{ $_ := set $backends . "keycloak" }}{{ end }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  {{- include "inlay.metadata" (list $ "gateway") | nindent 2 }}
  {{- with .annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  {{- with .className }}
  ingressClassName: {{ quote . }}
  {{- end }}
  {{- with .tlsSecret }}
  tls:
    - secretName: {{ quote . }}
      hosts: {{ keys $backends | sortAlpha | toJson }}
  {{- end }}
  rules:
    {{- range $host, $backend := $backends }}
    - host: {{ quote $host }}
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: {{ include "inlay.name" $ }}-{{ $backend }}
                port: { number: 8080 }
    {{- end }}
{{- end }}
{{- end }}
