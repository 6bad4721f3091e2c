# The Secret undercroft-tls holds the certificate. cert-manager makes it, given an issuer's annotation.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata: {name: undercroft}
spec:
  tls:
    - secretName: undercroft-tls
      hosts: [ARENA_HOST]
  rules:
    - host: ARENA_HOST
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: gateway
                port: {name: http}
