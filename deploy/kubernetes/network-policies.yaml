# No pod takes a connection that a policy below does not allow.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: closed}
spec:
  podSelector: {}
  policyTypes: [Ingress]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: gateway}
spec:
  podSelector:
    matchExpressions:
      - {key: app, operator: In, values: [gateway]}
  ingress:
    - ports: [{port: 8080}]
      from:
        - namespaceSelector:
            matchLabels: {undercroft/ingress: "true"}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: behind-the-gateway}
spec:
  podSelector:
    matchExpressions:
      - {key: app, operator: In, values: [sessions, mapgen, spectator, leaderboard, keycloak]}
  ingress:
    - ports: [{port: 8080}]
      from:
        - podSelector:
            matchExpressions:
              - {key: app, operator: In, values: [gateway]}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: metrics}
spec:
  podSelector:
    matchExpressions:
      - {key: app, operator: In, values: [gateway, sessions, mapgen, spectator, leaderboard]}
  ingress:
    - ports: [{port: 8080}]
      from:
        - namespaceSelector:
            matchLabels: {undercroft/monitoring: "true"}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: postgres}
spec:
  podSelector:
    matchExpressions:
      - {key: app, operator: In, values: [postgres]}
  ingress:
    - ports: [{port: 5432}]
      from:
        - podSelector:
            matchExpressions:
              - {key: app, operator: In, values: [gateway, sessions, mapgen, spectator, leaderboard, keycloak]}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata: {name: kafka}
spec:
  podSelector:
    matchExpressions:
      - {key: app, operator: In, values: [kafka]}
  ingress:
    - ports: [{port: 9092}]
      from:
        - podSelector:
            matchExpressions:
              - {key: app, operator: In, values: [gateway, sessions, mapgen, spectator, leaderboard]}
