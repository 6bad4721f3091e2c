# Run with `promtool test rules alerts.test.yaml`. A target that leaves DNS ends in `stale`.
rule_files: [alerts.yaml]
evaluation_interval: 1m
tests:
  - name: a part leaves DNS
    interval: 1m
    input_series:
      - {series: 'up{job="undercroft", part="gateway"}', values: 1x200}
      - {series: 'up{job="undercroft", part="sessions"}', values: 1x10 stale}
      - {series: 'up{job="undercroft", part="mapgen"}', values: 1x200}
      - {series: 'up{job="undercroft", part="spectator"}', values: 1x200}
      - {series: 'up{job="undercroft", part="leaderboard"}', values: 1x200}
    alert_rule_test:
      - {eval_time: 10m, alertname: UndercroftPartMissing, exp_alerts: []}
      - {eval_time: 14m, alertname: UndercroftPartMissing, exp_alerts: &missing [{
          exp_labels: {job: undercroft, part: sessions, severity: critical},
          exp_annotations: {summary: No copy of sessions has an address.}}]}
      - {eval_time: 3h, alertname: UndercroftPartMissing, exp_alerts: *missing}

  - name: one copy leaves DNS, another stops answering, and a rolling update replaces a third
    interval: 1m
    input_series:
      - {series: 'up{job="undercroft", part="sessions", instance="a"}', values: 1x200}
      - {series: 'up{job="undercroft", part="sessions", instance="b"}', values: 1x70 stale}
      - {series: 'up{job="undercroft", part="mapgen", instance="a"}', values: 1x200}
      - {series: 'up{job="undercroft", part="mapgen", instance="b"}', values: 1x70 0x20 1x110}
      - {series: 'up{job="undercroft", part="gateway", instance="old"}', values: 1x70 stale}
      - {series: 'up{job="undercroft", part="gateway", instance="new"}', values: _x68 1x130}
    alert_rule_test:
      - {eval_time: 70m, alertname: UndercroftCopyDown, exp_alerts: []}
      - eval_time: 80m
        alertname: UndercroftCopyDown
        exp_alerts:
          - exp_labels: {part: sessions, severity: warning}
            exp_annotations: {summary: "A copy of sessions does not answer, or has left DNS within the last hour."}
          - exp_labels: {part: mapgen, severity: warning}
            exp_annotations: {summary: "A copy of mapgen does not answer, or has left DNS within the last hour."}
      - {eval_time: 131m, alertname: UndercroftCopyDown, exp_alerts: []}
