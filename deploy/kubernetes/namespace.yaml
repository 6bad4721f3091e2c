apiVersion: v1
kind: Namespace
metadata:
  name: undercroft
  labels:
    pod-security.kubernetes.io/enforce: restricted
