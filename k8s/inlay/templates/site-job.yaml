{{- $steps := list }}
{{- $services := include "inlay.services" . | fromYaml }}
{{- range $place := until (len $services) }}
{{- range $name, $service := $services }}
{{- if eq (int $service.addon) (add1 $place) }}
{{- $steps = append $steps (dict "name" $name "args" (list "addon" "install" (printf "%s/inlay.yaml" (include "inlay.url" (list $ $name))))) }}
{{- end }}
{{- end }}
{{- end }}
{{- range $index, $url := .Values.addons.install }}
{{- $steps = append $steps (dict "name" (printf "addon-%d" $index) "args" (list "addon" "install" $url)) }}
{{- end }}
{{- $source := include "inlay.site.source" . }}
{{- if and $source (or (ne $source "demo") .Release.IsInstall) }}
{{- $steps = append $steps (dict "name" "site" "args" (compact (list "site" "apply" (include "inlay.site.folder" .) (ternary "--prune" "" .Values.site.prune)))) }}
{{- end }}
apiVersion: batch/v1
kind: Job
metadata:
  {{- include "inlay.metadata" (list . "site") | nindent 2 }}
  annotations:
    helm.sh/hook: post-install,post-upgrade
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  # Every step can be repeated, and fails until what it needs has started.
  backoffLimit: 12
  activeDeadlineSeconds: 1200
  ttlSecondsAfterFinished: 3600
  template:
    metadata:
      labels:
        {{- include "inlay.selector" (list . "site") | nindent 8 }}
    spec:
      {{- include "inlay.pod" (list . 10001) | nindent 6 }}
      {{- with include "inlay.placement" .Values.defaults }}{{ trim . | nindent 6 }}{{ end }}
      restartPolicy: OnFailure
      {{- range $key, $some := dict "initContainers" (initial $steps) "containers" (list (last $steps)) }}
      {{ $key }}:
        {{- if and $.Values.caConfigMap (eq $key "initContainers") }}
        {{- include "inlay.trust.container" $ | nindent 8 }}
        {{- end }}
        {{- range $some }}
        - name: {{ .name }}
          {{- include "inlay.command" (list $ .args) | nindent 10 }}
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            {{- include "inlay.site.mount" $ | nindent 12 }}
            {{- if $.Values.caConfigMap }}
            {{- include "inlay.trust.mounts" $ | nindent 12 }}
            {{- end }}
        {{- end }}
      {{- end }}
      volumes:
        - { name: tmp, emptyDir: {} }
        {{- include "inlay.site.volume" . | nindent 8 }}
        {{- if .Values.caConfigMap }}
        {{- include "inlay.trust.volumes" . | nindent 8 }}
        {{- end }}
