apiVersion: v1
kind: Service
metadata: {name: gateway}
spec:
  selector: {app: gateway}
  ports:
    - {name: http, port: 8080}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: gateway}
spec:
  selector:
    matchLabels: {app: gateway}
  template:
    metadata:
      labels: {app: gateway}
    spec:
      containers:
        - name: main
          image: undercroft/gateway
          envFrom:
            - configMapRef: {name: apps}
            - configMapRef: {name: gateway}
            - configMapRef: {name: arena}
            - secretRef: {name: gateway}
          # Its /q needs the gateway's secret, and a copy that is shedding load is alive.
          # /api/agent/health would take it out of service whenever sessions is down.
          startupProbe:
            httpGet: {path: /agent-api-docs, port: http}
            periodSeconds: 2
            failureThreshold: 90
          livenessProbe:
            tcpSocket: {port: http}
          readinessProbe:
            httpGet: {path: /agent-api-docs, port: http}
            timeoutSeconds: 3
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata: {name: gateway}
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: gateway}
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
metadata: {name: gateway}
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: gateway}
