# Rendered from ../inlay by 'mvn -pl deploy -am test -Dmanifests.update'.
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: inlay-uploads
  labels:
    app.kubernetes.io/name: inlay
    app.kubernetes.io/instance: "inlay"
    app.kubernetes.io/component: uploads
    app.kubernetes.io/version: "0.1.0-SNAPSHOT"
  annotations:
    helm.sh/resource-policy: keep
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests: { storage: 10Gi }
