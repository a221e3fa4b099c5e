groups:
  - name: openguide
    rules:
      - alert: ServiceDown
        expr: up{job="openguide"} == 0
        for: 1m
        annotations:
          summary: "{{ $labels.instance }} does not answer"
      - alert: DatabaseDown
        expr: openguide_database_up == 0
        for: 1m
        annotations:
          summary: "{{ $labels.instance }} cannot reach the database, so no search can start"
      - alert: SlowStops
        expr: histogram_quantile(0.99, sum by (le) (rate(http_server_requests_seconds_bucket{uri="/api/v1/robots/{id}/stop"}[15m]))) > 0.1
        annotations:
          summary: Stop requests take over 100 ms
      - alert: MappingOverloaded
        expr: rate(openguide_frames_dropped_total[5m]) > 0.05 * rate(openguide_frames_mapped_total[5m])
        for: 5m
        annotations:
          summary: Mapping drops more than one frame in twenty
