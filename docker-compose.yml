# The whole arena in containers: `docker compose up --build --wait`. See docs/deployment.md.
name: undercroft

x-with-secrets: &with-secrets ./deploy/images/with-secrets:/usr/local/bin/with-secrets:ro
x-own-settings: &own-settings {path: arena.env, required: false}

x-health: &health
  interval: 5s
  timeout: 3s
  retries: 5
  start_period: 3m

x-app: &app
  restart: unless-stopped
  entrypoint: [with-secrets, java, -jar, /opt/undercroft/app/quarkus-run.jar]
  env_file: [deploy/settings/apps.env, *own-settings]
  environment:
    UNDERCROFT_PUBLIC_URL: &public-url ${UNDERCROFT_PUBLIC_URL:-http://localhost:${UNDERCROFT_PORT:-8080}}
  depends_on:
    postgres: {condition: service_healthy}
    kafka: {condition: service_healthy}
  healthcheck:
    <<: *health
    test: [CMD, probe, "8080", /q/health/ready]
  expose: ["8080"]
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 1g

services:
  secrets:
    image: &postgres-image postgres:17.12
    entrypoint: [sh, -c, "/make-secrets /secrets && chmod -R a+rX /secrets"]
    network_mode: none
    # Each part mounts only its own volume, so it sees only its own secrets.
    volumes:
      - ./deploy/make-secrets:/make-secrets:ro
      - postgres-secrets:/secrets/postgres
      - keycloak-secrets:/secrets/keycloak
      - gateway-secrets:/secrets/gateway
      - sessions-secrets:/secrets/sessions
      - mapgen-secrets:/secrets/mapgen
      - spectator-secrets:/secrets/spectator
      - leaderboard-secrets:/secrets/leaderboard

  postgres:
    image: *postgres-image
    restart: unless-stopped
    entrypoint: [with-secrets, docker-entrypoint.sh]
    command: [postgres, -c, max_connections=400, -c, jit=off]
    # Parallel queries and vacuums outgrow the default 64 MB.
    shm_size: 256m
    env_file: [deploy/settings/postgres.env]
    depends_on:
      secrets: {condition: service_completed_successfully}
    healthcheck:
      <<: *health
      test: [CMD, pg_isready, --host=127.0.0.1, --username=postgres]
    expose: ["5432"]
    volumes:
      - *with-secrets
      - ./deploy/settings/roles.sql:/docker-entrypoint-initdb.d/roles.sql:ro
      - postgres-secrets:/run/secrets:ro
      - postgres:/var/lib/postgresql/data

  kafka:
    image: apache/kafka:4.4.0
    restart: unless-stopped
    env_file: [deploy/settings/kafka.env]
    healthcheck:
      <<: *health
      test: [CMD, bash, -c, ": </dev/tcp/127.0.0.1/9092"]
    expose: ["9092"]
    volumes: ["kafka:/var/lib/kafka/data"]

  keycloak:
    image: undercroft/keycloak:0.1.0
    build: {context: deploy, dockerfile: images/keycloak.Dockerfile}
    restart: unless-stopped
    entrypoint: [with-secrets, /opt/keycloak/bin/kc.sh]
    command: [start, --optimized, --import-realm]
    env_file: [deploy/settings/keycloak.env]
    environment:
      UNDERCROFT_PUBLIC_URL: *public-url
      KC_HOSTNAME: ${UNDERCROFT_PUBLIC_URL:-http://localhost:${UNDERCROFT_PORT:-8080}}/auth
    depends_on:
      postgres: {condition: service_healthy}
    healthcheck:
      <<: *health
      test: [CMD, probe, "8080", /auth/realms/undercroft]
    expose: ["8080"]
    mem_limit: 1g
    volumes: [*with-secrets, "keycloak-secrets:/run/secrets:ro"]

  gateway:
    <<: *app
    image: undercroft/gateway:0.1.0
    build: {context: ., dockerfile: deploy/images/app.Dockerfile, target: gateway}
    env_file: [deploy/settings/apps.env, deploy/settings/gateway.env, *own-settings]
    environment:
      UNDERCROFT_PUBLIC_URL: *public-url
      UNDERCROFT_TRUSTED_PROXIES: ${UNDERCROFT_TRUSTED_PROXIES:-}
    healthcheck:
      <<: *health
      test: [CMD, probe, "8080", /agent-api-docs]
    ports: ["${UNDERCROFT_HOST:-127.0.0.1}:${UNDERCROFT_PORT:-8080}:8080"]
    volumes: [*with-secrets, "gateway-secrets:/run/secrets:ro"]

  sessions:
    <<: *app
    image: undercroft/sessions:0.1.0
    build: {context: ., dockerfile: deploy/images/app.Dockerfile, target: sessions}
    volumes: [*with-secrets, "sessions-secrets:/run/secrets:ro"]

  mapgen:
    <<: *app
    image: undercroft/mapgen:0.1.0
    build: {context: ., dockerfile: deploy/images/app.Dockerfile, target: mapgen}
    volumes: [*with-secrets, "mapgen-secrets:/run/secrets:ro"]

  spectator:
    <<: *app
    image: undercroft/spectator:0.1.0
    build: {context: ., dockerfile: deploy/images/app.Dockerfile, target: spectator}
    volumes: [*with-secrets, "spectator-secrets:/run/secrets:ro"]

  leaderboard:
    <<: *app
    image: undercroft/leaderboard:0.1.0
    build: {context: ., dockerfile: deploy/images/app.Dockerfile, target: leaderboard}
    volumes: [*with-secrets, "leaderboard-secrets:/run/secrets:ro"]

volumes:
  postgres:
  kafka:
  postgres-secrets:
  keycloak-secrets:
  gateway-secrets:
  sessions-secrets:
  mapgen-secrets:
  spectator-secrets:
  leaderboard-secrets:
