{{/* Where the site's files come from: claim, files, demo, or nothing. */}}
{{- define "inlay.site.source" -}}
{{- with .Values.site }}
{{- if and .existingClaim (or .files .binaryFiles) }}
{{- fail "site.existingClaim and site.files each give a site folder. Give one of them." }}
{{- else if .existingClaim }}claim
{{- else if or .files .binaryFiles }}files
{{- else if .demo }}demo
{{- end }}
{{- end }}
{{- end }}

{{/* It stands beside the images' demo site, so that ../addons leads to the bundles from both. */}}
{{- define "inlay.site.folder" -}}
/opt/inlay/{{ eq (include "inlay.site.source" .) "demo" | ternary "site" "own-site" }}
{{- end }}

{{/* Named for its content, so that a Job that is under way never sees it change. */}}
{{- define "inlay.site.configMap" -}}
site-{{ list .Values.site.files .Values.site.binaryFiles | toJson | sha256sum | trunc 10 }}
{{- end }}

{{- define "inlay.site.volume" -}}
{{- $source := include "inlay.site.source" . }}
{{- if eq $source "claim" -}}
- name: site
  persistentVolumeClaim: { claimName: {{ .Values.site.existingClaim | quote }}, readOnly: true }
{{- else if eq $source "files" -}}
- name: site
  configMap:
    name: {{ include "inlay.name" . }}-{{ include "inlay.site.configMap" . }}
    items:
      {{- range keys .Values.site.files .Values.site.binaryFiles | uniq | sortAlpha }}
      - { key: {{ sha1sum . | quote }}, path: {{ printf "site/%s" . | quote }} }
      {{- end }}
{{- else -}}
- name: site
  emptyDir: {}
{{- end }}
{{- end }}

{{/* A subPath shows plain files, where the volume's top would show links. */}}
{{- define "inlay.site.mount" -}}
- name: site
  mountPath: /opt/inlay/own-site
  readOnly: true
  {{- if eq (include "inlay.site.source" .) "files" }}
  subPath: site
  {{- end }}
{{- end }}
