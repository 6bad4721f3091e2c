# The settings that docker-compose.yml and the Kubernetes manifests share.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
configMapGenerator:
  - {name: apps, envs: [apps.env]}
  - {name: gateway, envs: [gateway.env]}
  - {name: keycloak, envs: [keycloak.env]}
  - {name: kafka, envs: [kafka.env]}
  - {name: postgres, envs: [postgres.env]}
  - {name: postgres-roles, files: [roles.sql]}
