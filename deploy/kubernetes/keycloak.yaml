apiVersion: v1
kind: Service
metadata: {name: keycloak}
spec:
  selector: {app: keycloak}
  ports:
    - {name: http, port: 8080}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: keycloak}
spec:
  # Its cache is local, so there is never more than one. Bots play on while it restarts.
  replicas: 1
  strategy: {type: Recreate}
  selector:
    matchLabels: {app: keycloak}
  template:
    metadata:
      labels: {app: keycloak}
    spec:
      securityContext: {runAsUser: 1000}
      containers:
        - name: main
          image: undercroft/keycloak
          envFrom:
            - configMapRef: {name: keycloak}
            - configMapRef: {name: arena}
            - secretRef: {name: keycloak}
          env:
            - {name: UNDERCROFT_PUBLIC_URL, value: "https://$(ARENA_HOST)"}
            - {name: KC_HOSTNAME, value: "https://$(ARENA_HOST)/auth"}
          ports:
            - {name: http, containerPort: 8080}
          resources:
            requests: {cpu: 250m, memory: 640Mi}
            limits: {memory: 1Gi}
          startupProbe:
            httpGet: {path: /auth/realms/undercroft, port: http}
            failureThreshold: 30
          livenessProbe:
            tcpSocket: {port: http}
          readinessProbe:
            httpGet: {path: /auth/realms/undercroft, port: http}
            timeoutSeconds: 5
