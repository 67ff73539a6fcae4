{{- with .Values.monitoring }}
{{- if .serviceMonitor }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "inlay.metadata" (list $ "metrics") | nindent 2 }}
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector:
    inlay.dev/metrics-of: {{ include "inlay.name" $ }}
  ports:
    - { name: management, port: 9000, targetPort: management }
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  {{- include "inlay.metadata" (list $ "metrics") | nindent 2 }}
    {{- with .labels }}{{ toYaml . | nindent 4 }}{{ end }}
spec:
  selector:
    matchLabels:
      {{- include "inlay.selector" (list $ "metrics") | nindent 6 }}
  endpoints:
    - port: management
      path: /q/metrics
      relabelings:
        - sourceLabels: [__meta_kubernetes_pod_label_app_kubernetes_io_component]
          targetLabel: inlay_service
{{- end }}
{{- if .alerts }}
---
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  {{- include "inlay.metadata" (list $ "alerts") | nindent 2 }}
    {{- with .labels }}{{ toYaml . | nindent 4 }}{{ end }}
spec:
  {{- $.Files.Get "files/alerts.yaml" | trim | nindent 2 }}
{{- end }}
{{- if .dashboard }}
---
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "inlay.metadata" (list $ "dashboard") | nindent 2 }}
    grafana_dashboard: "1"
data:
  inlay.json: |
    {{- $.Files.Get "files/dashboard.json" | trim | nindent 4 }}
{{- end }}
{{- end }}
