# The five applications. From the repository's root:
#   docker build -f deploy/images/app.Dockerfile --target gateway -t undercroft/gateway:0.1.0 .
FROM maven:3.9-eclipse-temurin-17 AS java
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2,sharing=locked \
    mvn -B -q -Dmaven.test.skip=true -am package \
    -pl gateway,services/sessions,services/mapgen,services/spectator,services/leaderboard

FROM node:22-slim AS web
WORKDIR /src/web-spectator
COPY . /src
RUN npm ci && npm run build

FROM eclipse-temurin:17-jre AS runtime
COPY deploy/images/probe /usr/local/bin/
RUN mkdir -p /opt/undercroft/packs
WORKDIR /opt/undercroft
USER 10001:10001
EXPOSE 8080
ENTRYPOINT ["java", "-jar", "/opt/undercroft/app/quarkus-run.jar"]

FROM runtime AS sessions
COPY --from=java /src/services/sessions/target/quarkus-app app

FROM runtime AS mapgen
COPY --from=java /src/services/mapgen/target/quarkus-app app

FROM runtime AS spectator
COPY --from=java /src/services/spectator/target/quarkus-app app

FROM runtime AS leaderboard
COPY --from=java /src/services/leaderboard/target/quarkus-app app

FROM runtime AS gateway
COPY --from=java /src/gateway/target/quarkus-app app
COPY --from=web /src/web-spectator/dist web
