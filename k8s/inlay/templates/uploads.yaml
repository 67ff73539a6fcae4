{{- if not (or .Values.uploads.existingClaim .Values.uploads.s3.endpoint) }}
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  {{- include "inlay.metadata" (list . "uploads") | nindent 2 }}
  annotations:
    helm.sh/resource-policy: keep
spec:
  accessModes: [{{ .Values.uploads.accessMode }}]
  {{- with .Values.uploads.storageClass }}
  storageClassName: {{ quote . }}
  {{- end }}
  resources:
    requests: { storage: {{ .Values.uploads.size }} }
{{- end }}
