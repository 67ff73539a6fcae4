{{/* What every resource's name starts with. The longest service's name must still fit after it. */}}
{{- define "inlay.name" -}}
{{- ternary .Release.Name (printf "%s-inlay" .Release.Name) (contains "inlay" .Release.Name) | trunc 38 | trimSuffix "-" -}}
{{- end }}

{{/* These take (list $ COMPONENT). */}}
{{- define "inlay.selector" -}}
app.kubernetes.io/name: inlay
app.kubernetes.io/instance: {{ (first .).Release.Name | quote }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "inlay.metadata" -}}
{{- $ := first . -}}
name: {{ include "inlay.name" $ }}-{{ last . }}
labels:
  {{- include "inlay.selector" . | nindent 2 }}
  app.kubernetes.io/version: {{ $.Chart.AppVersion | quote }}
{{- end }}

{{- define "inlay.url" -}}
http://{{ include "inlay.name" (first .) }}-{{ last . }}:8080
{{- end }}

{{- define "inlay.container" -}}
{{- $ := first . -}}
image: {{ printf "%s/%s:%s" $.Values.image.repository (last .) ($.Values.image.tag | default $.Chart.AppVersion) | quote }}
imagePullPolicy: {{ $.Values.image.pullPolicy }}
{{ include "inlay.restricted" true }}
{{- end }}

{{/* Takes whether the root is read-only. */}}
{{- define "inlay.restricted" -}}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: {{ . }}
  capabilities:
    drop: [ALL]
{{- end }}

{{/* Takes (list $ UID). Service links are off because services would read them as INLAY_* settings. */}}
{{- define "inlay.pod" -}}
automountServiceAccountToken: false
enableServiceLinks: false
securityContext:
  runAsNonRoot: true
  runAsUser: {{ last . }}
  runAsGroup: {{ last . }}
  fsGroup: {{ last . }}
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile:
    type: RuntimeDefault
{{- with (first .).Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . | quote }}
  {{- end }}
{{- end }}
{{- end }}

{{/* Which nodes a pod may run on. Takes a service's values, or the defaults. */}}
{{- define "inlay.placement" -}}
{{- range $key := list "nodeSelector" "tolerations" "priorityClassName" }}
{{- with get $ $key }}
{{ dict $key . | toYaml }}
{{- end }}
{{- end }}
{{- end }}

{{/* Takes (list $ VARIABLES), where a value is text or {secret: KEY}. */}}
{{- define "inlay.variables" -}}
{{- $ := first . -}}
env:
  {{- range $name, $value := last . }}
  - name: {{ $name }}
    {{- if kindIs "map" $value }}
    valueFrom:
      secretKeyRef: { name: {{ $.Values.existingSecret | quote }}, key: {{ $value.secret }} }
    {{- else }}
    value: {{ kindIs "string" $value | ternary $value (toJson $value) | quote }}
    {{- end }}
  {{- end }}
{{- end }}

{{/* The services that are on, each with its facts and its values over the defaults. */}}
{{- define "inlay.services" -}}
{{- $all := dict }}
{{- range $name, $facts := .Files.Get "files/services.yaml" | fromYaml }}
{{- $own := get $.Values.services $name | default dict }}
{{- if or (not (hasKey $own "enabled")) $own.enabled }}
{{- $_ := set $all $name (mergeOverwrite (deepCopy $.Values.defaults) (deepCopy $own) $facts) }}
{{- end }}
{{- end }}
{{- toYaml $all }}
{{- end }}

{{- define "inlay.servers" -}}
{{- if .Values.evaluation.enabled }}{{ tpl (.Files.Get "files/servers.yaml") . }}{{ end }}
{{- end }}

{{/* The host that the Ingress or the route gives the evaluation's Keycloak, if any. */}}
{{- define "inlay.keycloakHost" -}}
{{- $host := (urlParse .Values.evaluation.keycloakUrl).hostname }}
{{- if and .Values.evaluation.enabled (ne $host "localhost") }}{{ $host }}{{ end }}
{{- end }}

{{/* A container that runs one of the launcher's commands on this Inlay. Takes (list $ ARGUMENTS). */}}
{{- define "inlay.command" -}}
{{- $ := first . -}}
{{ include "inlay.container" (list $ "launcher") }}
args: {{ concat (last .) (list "--server" (include "inlay.url" (list $ "gateway"))) | toJson }}
{{- $signIn := dict "INLAY_TOKEN_URL" (include "inlay.tokenUrl" $) "INLAY_CLIENT_ID" $.Values.oidc.deployClientId "INLAY_CLIENT_SECRET" (dict "secret" "DEPLOY_CLIENT_SECRET") }}
{{ include "inlay.variables" (list $ (merge $signIn (include "inlay.trust.variables" $ | fromYaml))) }}
resources:
  requests: { cpu: 100m, memory: 128Mi }
  limits: { memory: 512Mi }
{{- end }}
