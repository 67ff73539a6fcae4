{{- $gateway := include "addon.gateway" . }}
{{- $wiring := dict "PORT" (toString .Values.port) "INLAY_URL" $gateway "INLAY_JWKS_URL" (printf "%s/.well-known/inlay/jwks.json" $gateway) }}
{{- $binding := dict "HOST" "0.0.0.0" "QUARKUS_HTTP_HOST" "0.0.0.0" "QUARKUS_HTTP_PORT" (toString .Values.port) }}
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "addon.metadata" . | nindent 2 }}
spec:
  replicas: {{ .Values.replicas }}
  strategy:
    rollingUpdate: { maxUnavailable: 0, maxSurge: 1 }
  selector:
    matchLabels:
      {{- include "addon.selector" . | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "addon.selector" . | nindent 8 }}
        inlay.dev/addon-of: {{ .Values.inlay.name }}
    spec:
      {{- include "addon.pod" . | nindent 6 }}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "addon.selector" . | nindent 14 }}
      containers:
        - name: addon
          image: {{ required "image is needed: the addon's own." .Values.image | quote }}
          {{- include "addon.container" . | nindent 10 }}
          env:
            {{- range $name, $value := mergeOverwrite $binding .Values.env $wiring }}
            - { name: {{ quote $name }}, value: {{ quote $value }} }
            {{- end }}
          {{- with .Values.envSecrets }}
          envFrom:
            {{- range . }}
            - secretRef: { name: {{ quote . }} }
            {{- end }}
          {{- end }}
          ports:
            - { name: http, containerPort: {{ .Values.port }} }
          {{- range $probe, $failures := dict "startupProbe" 60 "readinessProbe" 2 "livenessProbe" 6 }}
          {{ $probe }}:
            httpGet: { path: {{ $.Values.healthPath | default $.Values.manifestPath | quote }}, port: http }
            periodSeconds: 3
            timeoutSeconds: 3
            failureThreshold: {{ $failures }}
          {{- end }}
          resources:
            {{- toYaml .Values.resources | nindent 12 }}
