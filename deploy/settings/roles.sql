-- Run once by psql. Each part gets a role, and a schema of the same name that no other role can read.
\getenv gateway GATEWAY_PASSWORD
\getenv sessions SESSIONS_PASSWORD
\getenv mapgen MAPGEN_PASSWORD
\getenv spectator SPECTATOR_PASSWORD
\getenv leaderboard LEADERBOARD_PASSWORD
\getenv keycloak KEYCLOAK_PASSWORD

select format('create role %I login password %L', name, password), format('create schema authorization %I', name)
from (values
  ('gateway', :'gateway'), ('sessions', :'sessions'), ('mapgen', :'mapgen'),
  ('spectator', :'spectator'), ('leaderboard', :'leaderboard'), ('keycloak', :'keycloak')
) as roles (name, password) \gexec
