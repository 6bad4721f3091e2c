# What the gateway and the four services have in common.
apiVersion: apps/v1
kind: Deployment
metadata: {name: any}
spec:
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    spec:
      securityContext: {runAsUser: 10001, runAsGroup: 10001}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector: {}
          matchLabelKeys: [app]
      containers:
        - name: main
          ports:
            - {name: http, containerPort: 8080}
          env:
            - {name: UNDERCROFT_PUBLIC_URL, value: "https://$(ARENA_HOST)"}
          resources:
            requests: {cpu: 250m, memory: 512Mi}
            limits: {memory: 1Gi}
          lifecycle:
            # Callers learn that the pod is going before it starts to drain.
            preStop:
              exec: {command: [sleep, "5"]}
          securityContext: {readOnlyRootFilesystem: true}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 256Mi}
