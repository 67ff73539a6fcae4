{{/*
With caConfigMap, a pod's first container joins that authority and the image's public roots in one
trust store, which becomes the default of the pod's JVMs. So it covers every client at once.
*/}}
{{- define "inlay.trust.container" -}}
- name: trust-store
  {{- include "inlay.container" (list . "launcher") | nindent 2 }}
  args: [trust-store, /etc/inlay/ca/ca.crt, /etc/inlay/trust/roots.jks]
  resources:
    requests: { cpu: 100m, memory: 128Mi }
    limits: { memory: 256Mi }
  volumeMounts:
    - { name: ca, mountPath: /etc/inlay/ca, readOnly: true }
    - { name: trust, mountPath: /etc/inlay/trust }
{{- end }}

{{- define "inlay.trust.variables" -}}
{{- if .Values.caConfigMap -}}
JDK_JAVA_OPTIONS: -Djavax.net.ssl.trustStore=/etc/inlay/trust/roots.jks
{{- end }}
{{- end }}

{{- define "inlay.trust.mounts" -}}
- { name: ca, mountPath: /etc/inlay/ca, readOnly: true }
- { name: trust, mountPath: /etc/inlay/trust, readOnly: true }
{{- end }}

{{- define "inlay.trust.volumes" -}}
- { name: ca, configMap: { name: {{ quote .Values.caConfigMap }} } }
- { name: trust, emptyDir: {} }
{{- end }}
