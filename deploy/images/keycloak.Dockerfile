# The official Keycloak, with the arena's realm and theme. From the repository's root:
#   docker build -f deploy/images/keycloak.Dockerfile -t undercroft/keycloak:0.1.0 deploy
FROM quay.io/keycloak/keycloak:26.7.4
COPY images/probe /usr/local/bin/
COPY keycloak/themes /opt/keycloak/themes
COPY --chown=1000:0 keycloak/realm.json /opt/keycloak/data/import/undercroft-realm.json
USER 1000
RUN /opt/keycloak/bin/kc.sh build --db=postgres --http-relative-path=/auth
CMD ["start", "--optimized", "--import-realm"]
