apiVersion: 1
providers:
  - name: inlay
    options: { path: /etc/grafana/dashboards }
