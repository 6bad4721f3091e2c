# Prometheus alert rules. Each target needs the labels job="undercroft" and part, as prometheus.yaml gives them.
groups:
  - name: undercroft
    rules:
      - alert: UndercroftPartDown
        expr: max by (part) (up{job="undercroft"}) == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "No copy of {{ $labels.part }} answers."
      # A part that leaves DNS has no `up` series at all, so each part is named here.
      - alert: UndercroftPartMissing
        expr: >-
          absent(up{job="undercroft", part="gateway"})
          or absent(up{job="undercroft", part="sessions"})
          or absent(up{job="undercroft", part="mapgen"})
          or absent(up{job="undercroft", part="spectator"})
          or absent(up{job="undercroft", part="leaderboard"})
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "No copy of {{ $labels.part }} has an address."
      # The wait outlasts the spare copy of a rolling update.
      - alert: UndercroftCopyDown
        expr: >-
          sum by (part) (up{job="undercroft"}) > 0
          and (
            min by (part) (up{job="undercroft"}) == 0
            or count by (part) (up{job="undercroft"}) < sum by (part) (up{job="undercroft"} offset 1h)
          )
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "A copy of {{ $labels.part }} does not answer, or has left DNS within the last hour."
      - alert: UndercroftCallersSeeErrors
        expr: sum(rate(undercroft_gateway_errors_total[5m])) / sum(rate(undercroft_gateway_requests_total[5m])) > 0.01
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Over 1% of answers are 5xx, and most bots stop at their first. Look at PostgreSQL and sessions.
      - alert: UndercroftTurnsAreSlow
        expr: histogram_quantile(0.99, sum by (le) (rate(undercroft_turn_latency_seconds_bucket[5m]))) > 0.25
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: One turn in a hundred takes over 250 ms. The dashboard shows whether in rules, sight or commit.
      - alert: UndercroftGamesUnconfirmed
        expr: max(undercroft_games_unconfirmed_age_seconds) > 300
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A finished game has not reached the spectator or the leaderboard. Look at Kafka and the dead letters.
      - alert: UndercroftDeadLetters
        expr: sum by (part) (increase(undercroft_dead_letters_total[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.part }} refused a record. The admin dashboard shows the cause."
      - alert: UndercroftStockIsEmpty
        expr: max(undercroft_stock_least) == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: A ruleset has no ready dungeon, so its new games wait for mapgen or get a 503.
      - alert: UndercroftHeapIsFull
        expr: jvm_gc_live_data_size_bytes{job="undercroft"} / jvm_gc_max_data_size_bytes{job="undercroft"} > 0.9
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.part }} keeps over 90% of its heap in use. Give it more, or add a copy."
