apiVersion: v1
kind: Pod
metadata:
  {{- include "inlay.metadata" (list . "test") | nindent 2 }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  {{- include "inlay.pod" (list . 10001) | nindent 2 }}
  {{- with include "inlay.placement" .Values.defaults }}{{ trim . | nindent 2 }}{{ end }}
  restartPolicy: Never
  {{- if .Values.caConfigMap }}
  volumes:
    {{- include "inlay.trust.volumes" . | nindent 4 }}
  initContainers:
    {{- include "inlay.trust.container" . | nindent 4 }}
  {{- end }}
  containers:
    # The first goes through the identity provider and the registry, the second composes a page.
    {{- range $name, $args := dict "addons" (list "addon" "list") "page" (list "explain" (printf "http://%s/" (first .Values.hosts | replace "*" "www"))) }}
    - name: {{ $name }}
      {{- include "inlay.command" (list $ $args) | nindent 6 }}
      {{- if $.Values.caConfigMap }}
      volumeMounts:
        {{- include "inlay.trust.mounts" $ | nindent 8 }}
      {{- end }}
    {{- end }}
