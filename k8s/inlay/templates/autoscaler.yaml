{{- range $name, $service := include "inlay.services" . | fromYaml }}
{{- with $service.autoscaling }}
{{- if .enabled }}
{{- if gt (int .minReplicas) (int .maxReplicas) }}
{{- fail (printf "The autoscaling of %s has minReplicas above maxReplicas." $name) }}
{{- end }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  {{- include "inlay.metadata" (list $ $name) | nindent 2 }}
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: {{ include "inlay.name" $ }}-{{ $name }}
  minReplicas: {{ .minReplicas }}
  maxReplicas: {{ .maxReplicas }}
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: {{ .cpuPercent }} }
  behavior:
    # A JVM that starts is busy compiling, which must not count as a call for yet more.
    scaleUp:
      stabilizationWindowSeconds: 60
{{- end }}
{{- end }}
{{- end }}
