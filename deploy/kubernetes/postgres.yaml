apiVersion: v1
kind: Service
metadata: {name: postgres}
spec:
  selector: {app: postgres}
  ports:
    - {name: postgres, port: 5432}
---
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: postgres}
spec:
  serviceName: postgres
  selector:
    matchLabels: {app: postgres}
  template:
    metadata:
      labels: {app: postgres}
    spec:
      securityContext: {runAsUser: 999, runAsGroup: 999, fsGroup: 999, fsGroupChangePolicy: OnRootMismatch}
      containers:
        - name: main
          image: postgres:17.12
          # A copy of an application holds up to 11 connections, and Keycloak 10.
          args: [postgres, -c, max_connections=400, -c, jit=off]
          envFrom:
            - configMapRef: {name: postgres}
            - secretRef: {name: postgres}
          ports:
            - {name: postgres, containerPort: 5432}
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {memory: 2Gi}
          startupProbe:
            tcpSocket: {port: postgres}
            failureThreshold: 60
          livenessProbe:
            tcpSocket: {port: postgres}
          readinessProbe:
            exec: {command: [pg_isready, --host=127.0.0.1, --username=postgres]}
            timeoutSeconds: 5
          volumeMounts:
            - {name: data, mountPath: /var/lib/postgresql/data}
            - {name: roles, mountPath: /docker-entrypoint-initdb.d}
            - {name: shm, mountPath: /dev/shm}
      volumes:
        # Parallel queries and vacuums outgrow a container's default 64 MB of shared memory.
        - name: shm
          emptyDir: {medium: Memory, sizeLimit: 256Mi}
        - name: roles
          configMap: {name: postgres-roles}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 50Gi}
