{{- if .Values.networkPolicy }}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "addon.metadata" . | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "addon.selector" . | nindent 6 }}
  policyTypes: [Ingress]
  ingress:
    - ports: [{ port: {{ .Values.port }} }]
      from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: {{ include "addon.inlayNamespace" . | quote }}
          podSelector:
            matchLabels:
              app.kubernetes.io/name: inlay
            matchExpressions:
              - key: app.kubernetes.io/component
                operator: In
                values: [page-service, addon-registry-service, content]
{{- end }}
