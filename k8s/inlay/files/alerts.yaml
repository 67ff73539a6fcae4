groups:
  - name: inlay
    rules:
      - alert: InlayServiceDown
        # A service with no pods has no target, and so no series that could be 0.
        expr: >-
          max by (namespace, inlay_service) (max_over_time(up{inlay_service!=""}[1d]))
          unless max by (namespace, inlay_service) (up{inlay_service!=""}) == 1
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: No replica of {{ $labels.inlay_service }} answers.
      - alert: InlayErrors
        expr: >-
          sum by (namespace, route) (rate(inlay_http_requests_seconds_count{status="5xx"}[5m]))
          / sum by (namespace, route) (rate(inlay_http_requests_seconds_count[5m])) > 0.02
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: More than 2% of {{ $labels.route }} requests fail.
      - alert: InlaySlowPages
        expr: >-
          histogram_quantile(0.99,
          sum by (namespace, le) (rate(inlay_http_requests_seconds_bucket{route="page"}[5m]))) > 2
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: One page in a hundred takes more than two seconds.
      - alert: InlayAddonFailing
        expr: >-
          sum by (namespace, addon) (rate(inlay_addon_calls_seconds_count{outcome="error"}[5m]))
          / sum by (namespace, addon) (rate(inlay_addon_calls_seconds_count[5m])) > 0.1
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: More than 10% of the calls to {{ $labels.addon }} fail, so visitors see fallbacks.
      - alert: InlaySheddingLoad
        expr: sum by (namespace, inlay_service) (rate(inlay_requests_shed_total[5m])) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.inlay_service }} refuses requests for lack of room. Add replicas."
      - alert: InlayServingStalePages
        expr: >-
          sum by (namespace) (rate(inlay_cache_pages_total{result="stale"}[5m]))
          / sum by (namespace) (rate(inlay_cache_pages_total[5m])) > 0.5
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: Most pages are stale copies, so something behind the gateway can't renew them.
