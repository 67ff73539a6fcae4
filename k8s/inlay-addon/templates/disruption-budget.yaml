apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "addon.metadata" . | nindent 2 }}
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      {{- include "addon.selector" . | nindent 6 }}
