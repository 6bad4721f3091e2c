# Headless: the gateway finds each copy by DNS, and chooses among them itself.
apiVersion: v1
kind: Service
metadata: {name: leaderboard}
spec:
  clusterIP: None
  selector: {app: leaderboard}
  ports:
    - {name: http, port: 8080}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: leaderboard}
spec:
  # A copy for each of Kafka's partitions; more would stand idle.
  replicas: 2
  selector:
    matchLabels: {app: leaderboard}
  template:
    metadata:
      labels: {app: leaderboard}
    spec:
      containers:
        - name: main
          image: undercroft/leaderboard
          envFrom:
            - configMapRef: {name: apps}
            - configMapRef: {name: arena}
            - secretRef: {name: leaderboard}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: leaderboard}
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: leaderboard}
