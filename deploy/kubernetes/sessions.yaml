# Headless: the gateway finds each copy by DNS, and chooses among them itself.
apiVersion: v1
kind: Service
metadata: {name: sessions}
spec:
  clusterIP: None
  selector: {app: sessions}
  ports:
    - {name: http, port: 8080}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: sessions}
spec:
  selector:
    matchLabels: {app: sessions}
  template:
    metadata:
      labels: {app: sessions}
    spec:
      containers:
        - name: main
          image: undercroft/sessions
          envFrom:
            - configMapRef: {name: apps}
            - configMapRef: {name: arena}
            - secretRef: {name: sessions}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: {name: sessions}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: sessions}
  minReplicas: 2
  maxReplicas: 8
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: AverageValue, averageValue: 700m}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata: {name: sessions}
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: sessions}
