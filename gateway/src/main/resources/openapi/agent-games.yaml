paths:
  /api/agent/health:
    get:
      tags: [Games]
      operationId: getHealth
      summary: Whether the arena answers
      security: []
      responses:
        "200":
          description: It does.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/HealthResponse"}
  /api/agent/quota:
    get:
      tags: [Games]
      operationId: getQuota
      summary: The key's quota, and how much of it is used
      responses:
        "200":
          description: The quota.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/QuotaUsage"}
        "401": {$ref: "#/components/responses/NoKey"}
        "403": {$ref: "#/components/responses/KeyNotApproved"}
components:
  schemas:
    HealthResponse:
      type: object
      required: [status, service, timestamp]
      properties:
        status: {type: string, enum: [ok]}
        service: {type: string}
        timestamp: {type: string, format: date-time}
    QuotaUsage:
      type: object
      required: [gamesPerDay, gamesToday, concurrent, openGames, resetsAt]
      properties:
        gamesPerDay: {type: integer}
        gamesToday: {type: integer}
        concurrent: {type: integer}
        openGames: {type: array, items: {type: string}}
        resetsAt: {type: string, format: date-time, description: The next midnight in UTC.}
