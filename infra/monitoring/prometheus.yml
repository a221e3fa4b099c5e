global:
  scrape_interval: 15s
rule_files: [alerts.yml]
scrape_configs:
  - job_name: openguide
    authorization:
      credentials_file: /secrets/metrics/value
    static_configs:
      - targets: ["api:8080", "nlu:8081", "mapping:8082", "planner:8083", "gateway:8084"]
