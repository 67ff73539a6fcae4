{{- if .Values.evaluation.enabled }}
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "inlay.metadata" (list . "evaluation") | nindent 2 }}
data:
  {{- range list "databases.sh" "realm.json" }}
  {{ . }}: |
    {{- $.Files.Get (printf "files/%s" .) | trim | nindent 4 }}
  {{- end }}
{{- end }}
{{- range $name, $server := include "inlay.servers" . | fromYaml }}
{{- $it := list $ $name }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "inlay.metadata" $it | nindent 2 }}
spec:
  selector:
    {{- include "inlay.selector" $it | nindent 4 }}
  ports:
    - { name: {{ $name }}, port: {{ $server.port }} }
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  {{- include "inlay.metadata" $it | nindent 2 }}
spec:
  serviceName: {{ include "inlay.name" $ }}-{{ $name }}
  replicas: 1
  selector:
    matchLabels:
      {{- include "inlay.selector" $it | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "inlay.selector" $it | nindent 8 }}
    spec:
      {{- include "inlay.pod" (list $ $server.user) | nindent 6 }}
      {{- with include "inlay.placement" $.Values.defaults }}{{ trim . | nindent 6 }}{{ end }}
      containers:
        - name: {{ $name }}
          image: {{ get $.Values.evaluation.images $name | quote }}
          {{- include "inlay.restricted" (hasKey $server "scratch") | nindent 10 }}
          {{- with $server.args }}
          args: {{ toJson . }}
          {{- end }}
          {{- include "inlay.variables" (list $ $server.env) | nindent 10 }}
          ports:
            - containerPort: {{ $server.port }}
          {{- range $probe, $failures := dict "startupProbe" 120 "readinessProbe" 3 "livenessProbe" 12 }}
          {{ $probe }}:
            {{- toYaml $server.probe | nindent 12 }}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: {{ $failures }}
          {{- end }}
          resources:
            requests: { cpu: 100m, memory: {{ $server.memory }} }
            limits: { memory: {{ $server.memory }} }
          volumeMounts:
            {{- with $server.data }}
            - { name: data, mountPath: {{ . }} }
            {{- end }}
            {{- range $server.scratch }}
            - { name: scratch, mountPath: {{ . }}, subPath: {{ base . }} }
            {{- end }}
            {{- range $path, $key := $server.files }}
            - { name: files, mountPath: {{ $path }}, subPath: {{ $key }} }
            {{- end }}
      {{- if or $server.scratch $server.files }}
      volumes:
        {{- if $server.scratch }}
        - { name: scratch, emptyDir: {} }
        {{- end }}
        {{- if $server.files }}
        - { name: files, configMap: { name: {{ include "inlay.name" $ }}-evaluation } }
        {{- end }}
      {{- end }}
  {{- if $server.data }}
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        {{- with $.Values.evaluation.storageClass }}
        storageClassName: {{ quote . }}
        {{- end }}
        resources:
          requests: { storage: {{ $.Values.evaluation.size }} }
  {{- end }}
{{- end }}
