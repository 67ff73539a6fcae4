{{- if .Values.networkPolicy.enabled }}
{{- $policy := .Values.networkPolicy }}
{{- $graph := include "inlay.graph" . | fromYaml }}
{{- $externalPorts := include "inlay.externalPorts" . | fromYaml }}
{{- range $name, $pod := $graph }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "inlay.metadata" (list $ $name) | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "inlay.selector" (list $ $name) | nindent 6 }}
  policyTypes: [Ingress, Egress]
  {{- if $pod.port }}
  {{- $public := has $name (list "gateway" "keycloak") }}
  ingress:
    - ports: [{ port: {{ $pod.port }} }]
      {{- if or (not $public) $policy.publicFrom }}
      from:
        {{- range $caller, $other := $graph }}
        {{- if or (has $name $other.calls) (and $pod.addon (has "addons" $other.calls)) }}
        {{- include "inlay.peer" (list $ $caller) | nindent 8 }}
        {{- end }}
        {{- end }}
        {{- if $public }}
        {{- include "inlay.addonPeer" $ | nindent 8 }}
        {{- toYaml $policy.publicFrom | nindent 8 }}
        {{- end }}
      {{- end }}
    {{- if and $pod.metrics $policy.monitoringFrom }}
    - ports: [{ port: 9000 }]
      from:
        {{- toYaml $policy.monitoringFrom | nindent 8 }}
    {{- end }}
  {{- end }}
  egress:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
    {{- range $callee := $pod.calls }}
    {{- if hasKey $graph $callee }}
    - ports: [{ port: {{ (get $graph $callee).port }} }]
      to:
        {{- include "inlay.peer" (list $ $callee) | nindent 8 }}
    {{- else if eq $callee "addons" }}
    - to:
        {{- include "inlay.addonPeer" $ | nindent 8 }}
    {{- with $policy.addonEgress }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
    {{- else if get $externalPorts $callee }}
    - ports: {{ get $externalPorts $callee | toJson }}
      {{- with get $policy.external $callee }}
      to:
        {{- toYaml . | nindent 8 }}
      {{- end }}
    {{- end }}
    {{- end }}
{{- end }}
{{- end }}
