# Headless: the gateway finds each copy by DNS, and chooses among them itself.
apiVersion: v1
kind: Service
metadata: {name: mapgen}
spec:
  clusterIP: None
  selector: {app: mapgen}
  ports:
    - {name: http, port: 8080}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: mapgen}
spec:
  # A copy for each of Kafka's partitions; more would stand idle.
  replicas: 2
  selector:
    matchLabels: {app: mapgen}
  template:
    metadata:
      labels: {app: mapgen}
    spec:
      containers:
        - name: main
          image: undercroft/mapgen
          envFrom:
            - configMapRef: {name: apps}
            - configMapRef: {name: arena}
            - secretRef: {name: mapgen}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: mapgen}
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: mapgen}
