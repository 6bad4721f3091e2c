# Headless: the gateway finds each copy by DNS, and chooses among them itself.
apiVersion: v1
kind: Service
metadata: {name: spectator}
spec:
  clusterIP: None
  selector: {app: spectator}
  ports:
    - {name: http, port: 8080}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: spectator}
spec:
  selector:
    matchLabels: {app: spectator}
  template:
    metadata:
      labels: {app: spectator}
    spec:
      containers:
        - name: main
          image: undercroft/spectator
          envFrom:
            - configMapRef: {name: apps}
            - configMapRef: {name: arena}
            - secretRef: {name: spectator}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: {name: spectator}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: spectator}
  minReplicas: 2
  maxReplicas: 6
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: AverageValue, averageValue: 700m}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: spectator}
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: spectator}
