{{- if eq (include "inlay.site.source" .) "files" }}
{{- if gt (list .Values.site.files .Values.site.binaryFiles | toRawJson | len) 1000000 }}
{{- fail "site.files and site.binaryFiles pass 1 MB, which is all that a ConfigMap holds. Use site.existingClaim." }}
{{- end }}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "inlay.metadata" (list . (include "inlay.site.configMap" .)) | nindent 2 }}
immutable: true
{{- range $key, $files := dict "data" .Values.site.files "binaryData" .Values.site.binaryFiles }}
{{- with $files }}
{{ $key }}:
  {{- range $path, $content := . }}
  {{ sha1sum $path | quote }}: {{ toJson $content }}
  {{- end }}
{{- end }}
{{- end }}
{{- end }}
