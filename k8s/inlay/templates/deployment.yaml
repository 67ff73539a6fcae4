{{- range $name, $service := include "inlay.services" . | fromYaml }}
{{- $it := list $ $name }}
{{- $claims := and (eq $name "content") (not $.Values.uploads.s3.endpoint) }}
{{- $alone := and $claims (ne $.Values.uploads.accessMode "ReadWriteMany") }}
{{- if and $alone (or $service.autoscaling.enabled (gt (int $service.replicas) 1)) }}
{{- fail "The replicas of content share their uploads. Set uploads.s3, or uploads.accessMode to ReadWriteMany, or services.content.replicas to 1." }}
{{- end }}
{{- $usual := dict "QUARKUS_LOG_CONSOLE_JSON_ENABLED" "true" "QUARKUS_SHUTDOWN_DELAY" "5s" }}
{{- $wiring := include "inlay.wiring" (list $ $name $service) | fromYaml }}
{{- with $wiring.Error }}{{ fail . }}{{ end }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "inlay.metadata" $it | nindent 2 }}
spec:
  {{- if not $service.autoscaling.enabled }}
  replicas: {{ $service.replicas }}
  {{- end }}
  strategy:
    {{- if $alone }}
    type: Recreate
    {{- else }}
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
    {{- end }}
  selector:
    matchLabels:
      {{- include "inlay.selector" $it | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "inlay.selector" $it | nindent 8 }}
        inlay.dev/metrics-of: {{ include "inlay.name" $ }}
        {{- if $service.addon }}
        inlay.dev/addon-of: {{ include "inlay.name" $ }}
        {{- end }}
      {{- with $service.podAnnotations }}
      annotations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
    spec:
      {{- include "inlay.pod" (list $ 10001) | nindent 6 }}
      terminationGracePeriodSeconds: 30
      {{- with include "inlay.placement" $service }}{{ trim . | nindent 6 }}{{ end }}
      topologySpreadConstraints:
        {{- range list "topology.kubernetes.io/zone" "kubernetes.io/hostname" }}
        - topologyKey: {{ . }}
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "inlay.selector" $it | nindent 14 }}
        {{- end }}
      {{- if $.Values.caConfigMap }}
      initContainers:
        {{- include "inlay.trust.container" $ | nindent 8 }}
      {{- end }}
      containers:
        - name: {{ $name }}
          {{- include "inlay.container" $it | nindent 10 }}
          {{- include "inlay.variables" (list $ (mergeOverwrite $usual $.Values.settings $service.env $wiring)) | nindent 10 }}
          ports:
            - { name: http, containerPort: 8080 }
            - { name: management, containerPort: 9000 }
          startupProbe:
            httpGet: { path: /q/health/started, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 150
          readinessProbe:
            httpGet: { path: /q/health/ready, port: management }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 2
          livenessProbe:
            httpGet: { path: /q/health/live, port: management }
            periodSeconds: 5
            timeoutSeconds: 3
            failureThreshold: 3
          resources:
            {{- toYaml $service.resources | nindent 12 }}
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            {{- if $wiring.INLAY_DATA_FOLDER }}
            - { name: data, mountPath: /data }
            {{- end }}
            {{- if $wiring.INLAY_SITE_FOLDER }}
            {{- include "inlay.site.mount" $ | nindent 12 }}
            {{- end }}
            {{- if $.Values.caConfigMap }}
            {{- include "inlay.trust.mounts" $ | nindent 12 }}
            {{- end }}
      volumes:
        - { name: tmp, emptyDir: {} }
        {{- if $claims }}
        - name: data
          persistentVolumeClaim:
            claimName: {{ $.Values.uploads.existingClaim | default (printf "%s-uploads" (include "inlay.name" $)) | quote }}
        {{- else if $wiring.INLAY_DATA_FOLDER }}
        - { name: data, emptyDir: {} }
        {{- end }}
        {{- if $wiring.INLAY_SITE_FOLDER }}
        {{- include "inlay.site.volume" $ | nindent 8 }}
        {{- end }}
        {{- if $.Values.caConfigMap }}
        {{- include "inlay.trust.volumes" $ | nindent 8 }}
        {{- end }}
{{- end }}
