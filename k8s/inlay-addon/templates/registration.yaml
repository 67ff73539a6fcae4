{{- with .Values.registration }}
{{- if .enabled }}
apiVersion: batch/v1
kind: Job
metadata:
  {{- include "addon.metadata" $ | nindent 2 }}
  annotations:
    helm.sh/hook: post-install,post-upgrade
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  backoffLimit: 8
  activeDeadlineSeconds: 900
  ttlSecondsAfterFinished: 3600
  template:
    metadata:
      labels:
        inlay.dev/addon-of: {{ $.Values.inlay.name }}
    spec:
      {{- include "addon.pod" $ | nindent 6 }}
      {{- if .caConfigMap }}
        - { name: ca, configMap: { name: {{ quote .caConfigMap }} } }
        - { name: trust, emptyDir: {} }
      initContainers:
        - name: trust-store
          image: {{ quote .image }}
          {{- include "addon.container" $ | nindent 10 }}
            - { name: ca, mountPath: /etc/inlay/ca, readOnly: true }
            - { name: trust, mountPath: /etc/inlay/trust }
          args: [trust-store, /etc/inlay/ca/ca.crt, /etc/inlay/trust/roots.jks]
          resources:
            requests: { cpu: 100m, memory: 128Mi }
            limits: { memory: 256Mi }
      {{- end }}
      restartPolicy: OnFailure
      containers:
        - name: register
          image: {{ quote .image }}
          {{- include "addon.container" $ | nindent 10 }}
            {{- if .caConfigMap }}
            - { name: trust, mountPath: /etc/inlay/trust, readOnly: true }
            {{- end }}
          args:
            - addon
            - install
            - {{ printf "http://%s.%s.svc:8080%s" $.Release.Name $.Release.Namespace $.Values.manifestPath | quote }}
            - --server
            - {{ include "addon.gateway" $ }}
          env:
            - name: INLAY_TOKEN_URL
              value: {{ required "registration.tokenUrl is needed: the identity provider's token endpoint." .tokenUrl | quote }}
            - name: INLAY_CLIENT_ID
              value: {{ required "registration.clientId is needed." .clientId | quote }}
            - name: INLAY_CLIENT_SECRET
              valueFrom:
                secretKeyRef:
                  name: {{ required "registration.existingSecret is needed." .existingSecret | quote }}
                  key: CLIENT_SECRET
            {{- if .caConfigMap }}
            - name: JDK_JAVA_OPTIONS
              value: -Djavax.net.ssl.trustStore=/etc/inlay/trust/roots.jks
            {{- end }}
          resources:
            requests: { cpu: 100m, memory: 128Mi }
            limits: { memory: 512Mi }
{{- end }}
{{- end }}
