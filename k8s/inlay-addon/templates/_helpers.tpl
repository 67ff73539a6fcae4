{{- define "addon.selector" -}}
app.kubernetes.io/name: inlay-addon
app.kubernetes.io/instance: {{ quote .Release.Name }}
{{- end }}

{{- define "addon.metadata" -}}
name: {{ quote .Release.Name }}
labels:
  {{- include "addon.selector" . | nindent 2 }}
{{- end }}

{{- define "addon.inlayNamespace" -}}
{{ .Values.inlay.namespace | default .Release.Namespace }}
{{- end }}

{{- define "addon.gateway" -}}
http://{{ .Values.inlay.name }}-gateway.{{ include "addon.inlayNamespace" . }}.svc:8080
{{- end }}

{{/* This and addon.container each end in a list, of volumes and of mounts, that a caller may add to. */}}
{{- define "addon.pod" -}}
automountServiceAccountToken: false
enableServiceLinks: false
securityContext:
  runAsNonRoot: true
  runAsUser: {{ int .Values.user }}
  runAsGroup: {{ int .Values.user }}
  seccompProfile:
    type: RuntimeDefault
{{- with .Values.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ quote . }}
  {{- end }}
{{- end }}
volumes:
  - { name: tmp, emptyDir: {} }
{{- end }}

{{- define "addon.container" -}}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities:
    drop: [ALL]
volumeMounts:
  - { name: tmp, mountPath: /tmp }
{{- end }}
