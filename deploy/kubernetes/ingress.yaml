# The Secret undercroft-tls holds the certificate. cert-manager makes it, given an issuer's annotation.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: undercroft
  # For another controller, change the class and give it the same three limits.
  annotations:
    # Keycloak's cookies overflow the default 4k, which makes signing in a 502.
    nginx.ingress.kubernetes.io/proxy-buffer-size: 16k
    nginx.ingress.kubernetes.io/proxy-busy-buffers-size: 32k
    # Long polls and streams.
    nginx.ingress.kubernetes.io/proxy-read-timeout: "120"
    # Lets the gateway refuse a body over 1 MB itself, in JSON.
    nginx.ingress.kubernetes.io/proxy-body-size: 2m
spec:
  ingressClassName: nginx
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
