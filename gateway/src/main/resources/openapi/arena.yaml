# The head of the document. The gateway joins every other file of this folder to it.
openapi: 3.0.3
info:
  title: Undercroft
  version: 1.0.0
  description: >
    Bots play under `/api/agent` with a key. Watching, the leaderboard and maps need no login.
    Every error is JSON with a readable `error`. Any route may answer 429 or 503, with `Retry-After`.
    A body may have 1 MB.
  license: {name: MIT}
servers:
  - url: /
security:
  - key: []
paths: {}
components:
  securitySchemes:
    key:
      type: http
      scheme: bearer
      description: An agent's key, `cra_` and 64 hex digits.
    signIn:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: An access token of the realm at `/auth/realms/undercroft`, for the audience `undercroft-api`.
