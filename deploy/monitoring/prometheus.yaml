# For a Prometheus on the network of docker-compose.yml. `undercroft scrape-config` prints one for `undercroft up`.
global:
  scrape_interval: 15s
rule_files: [alerts.yaml]
scrape_configs:
  - job_name: undercroft
    metrics_path: /q/metrics
    authorization:
      # Holds the value of UNDERCROFT_METRICS_TOKEN.
      credentials_file: metrics-token
    dns_sd_configs:
      - {names: [gateway, sessions, mapgen, spectator, leaderboard], type: A, port: 8080}
    relabel_configs:
      - {source_labels: [__meta_dns_name], target_label: part}
