# deploy/make-secrets deploy/kubernetes/secrets && kubectl apply -k deploy/kubernetes
# Set the host, the ingress controller's network and the registry here. See docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: undercroft

configMapGenerator:
  # Any other setting of docs/operations.md may be added to this list.
  - name: arena
    literals:
      - ARENA_HOST=arena.example.org
      - UNDERCROFT_TRUSTED_PROXIES=10.0.0.0/8
      # The size of the volume in postgres.yaml, less room for its write-ahead log.
      - UNDERCROFT_DISK_MEGABYTES=50000

# Give each a newName in your registry.
images:
  - {name: undercroft/gateway, newTag: 0.1.0}
  - {name: undercroft/sessions, newTag: 0.1.0}
  - {name: undercroft/mapgen, newTag: 0.1.0}
  - {name: undercroft/spectator, newTag: 0.1.0}
  - {name: undercroft/leaderboard, newTag: 0.1.0}
  - {name: undercroft/keycloak, newTag: 0.1.0}

secretGenerator:
  - {name: postgres, envs: [secrets/postgres/env]}
  - {name: keycloak, envs: [secrets/keycloak/env]}
  - {name: gateway, envs: [secrets/gateway/env]}
  - {name: sessions, envs: [secrets/sessions/env]}
  - {name: mapgen, envs: [secrets/mapgen/env]}
  - {name: spectator, envs: [secrets/spectator/env]}
  - {name: leaderboard, envs: [secrets/leaderboard/env]}

resources:
  - ../settings
  - namespace.yaml
  - postgres.yaml
  - kafka.yaml
  - keycloak.yaml
  - gateway.yaml
  - sessions.yaml
  - mapgen.yaml
  - spectator.yaml
  - leaderboard.yaml
  - ingress.yaml
  - network-policies.yaml

patches:
  - path: patches/app.yaml
    target: {kind: Deployment, name: gateway|sessions|mapgen|spectator|leaderboard}
  - path: patches/service-probes.yaml
    target: {kind: Deployment, name: sessions|mapgen|spectator|leaderboard}
  - path: patches/hardening.yaml
    target: {kind: Deployment|StatefulSet}

replacements:
  - source: {kind: ConfigMap, name: arena, fieldPath: data.ARENA_HOST}
    targets:
      - select: {kind: Ingress}
        fieldPaths: [spec.rules.0.host, spec.tls.0.hosts.0]
