global:
  scrape_interval: 15s
rule_files: [/etc/prometheus/alerts.yaml]
scrape_configs:
  - job_name: inlay
    metrics_path: /q/metrics
    static_configs:
      - labels: { namespace: compose }
        targets:
          - gateway:9000
          - page-service:9000
          - addon-registry-service:9000
          - session-service:9000
          - cache-service:9000
          - search-service:9000
          - content:9000
          - admin:9000
          - polls:9000
    relabel_configs:
      - { source_labels: [__address__], regex: "(.*):9000", target_label: inlay_service }
