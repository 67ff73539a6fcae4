{{- range $name, $service := include "inlay.services" . | fromYaml }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "inlay.metadata" (list $ $name) | nindent 2 }}
spec:
  selector:
    {{- include "inlay.selector" (list $ $name) | nindent 4 }}
  {{- /* The management port is left out, so that no load balancer can be given it by mistake. */}}
  ports:
    - { name: http, port: 8080, targetPort: http }
{{- end }}
