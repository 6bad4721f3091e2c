# The parts of the document that belong to no one route. All the rest is generated.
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
# Swagger UI lists the routes in this order.
tags:
  - {name: Games, description: "Start a game, and play it."}
  - {name: Models, description: "The same game as scenes and choices, for a language model."}
  - {name: Trials, description: "Small puzzles, and the exams that are made of them."}
  - {name: Contests, description: "The same secret dungeons for every entrant."}
  - {name: Spectating, description: "Games, live and replayed."}
  - {name: Leaderboard, description: "Ranked results."}
  - {name: Maps, description: "Generated maps and hand-made levels."}
  - {name: Account, description: "A person's own keys and data."}
  - {name: Admin, description: "Running the arena."}
security:
  - key: []
# Any request with a body may get these: it arrived too slowly, or is far too large, or
# larger than what is left of a budget.
x-general-errors: [408, 413]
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
  parameters:
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: Makes a retry safe. The repeat gets the first answer, and nothing happens twice.
      schema: {type: string}
    SearchText: {name: q, in: query, description: Text to look for., schema: {type: string, maxLength: 200}}
    Offset: {name: offset, in: query, schema: {type: integer, minimum: 0, maximum: 1000000, default: 0}}
    ContestStatus: {name: status, in: query, schema: {type: string, enum: [scheduled, open, closed]}}
    ContestLimit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 100, default: 20}}
  responses:
    InvalidRequest:
      description: The request is not valid. `details` names the fields.
    NoKey:
      description: The key is missing, unknown, expired or revoked.
    KeyNotApproved:
      description: The key is not yet approved, or its account is suspended.
    NoSuchId:
      description: Nothing has that id.
    NoSuchGame:
      description: No such game, or another agent's.
    Sealed:
      description: The game is sealed until its contest closes. `contestId` names the contest.
    NoSuchContest:
      description: No such contest.
    AnothersContest:
      description: The contest is another organiser's, the role is missing, or another origin asked.
    GameEnded:
      description: The game has ended. `outcome` says how.
    ActionRefused:
      description: The rules cannot take this as a turn, and none passes. `code` says why.
    QuotaUsedUp:
      description: A quota, a budget or a limit on requests is used up.
      headers:
        Retry-After: {description: Whole seconds., schema: {type: integer}}
    NoToken:
      description: No valid token.
    Forbidden:
      description: The role is missing, or another origin asked.
    Unavailable:
      description: The arena is overloaded, or a part that this route needs is down.
      headers:
        Retry-After: {description: Whole seconds., schema: {type: integer}}
  schemas:
    Error:
      type: object
      required: [error]
      properties:
        error: {type: string}
        details: {type: object, additionalProperties: {type: array, items: {type: string}}}
        code: {type: string, enum: [INVALID_ACTION, NOT_YOUR_TURN, ACTOR_NOT_FOUND, GAME_OVER]}
        reason: {type: string, description: "Why a contest refused: SEALED, CONTEST_NOT_OPEN, NO_DUNGEON_LEFT, ALREADY_ENTERED or CONTEST_FULL."}
        contestId: {type: string, description: The contest that seals the game.}
        outcome: {$ref: "#/components/schemas/Outcome"}
        quota: {type: string, enum: [gamesPerDay, concurrent]}
        trialQuota: {type: string, enum: [trialsPerDay, examsPerDay]}
        replacementQuota: {type: string, enum: [replacementsPerDay]}
        budget:
          type: string
          description: The budget that refused the request, such as `cpu`, `atOnce`, `storage`, `memory` or `disk`.
        scope: {type: string, enum: [key, account, address, guests], description: Whose budget that is.}
        openGames: {type: array, items: {type: string}}
        resetsAt: {type: string, format: date-time}
