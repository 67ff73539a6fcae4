apiVersion: v1
kind: Service
metadata:
  {{- include "addon.metadata" . | nindent 2 }}
spec:
  selector:
    {{- include "addon.selector" . | nindent 4 }}
  ports:
    - { name: http, port: 8080, targetPort: http }
