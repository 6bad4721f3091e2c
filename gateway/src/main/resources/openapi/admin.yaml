paths:
  /api/admin/keys:
    get:
      tags: [Admin]
      operationId: listKeys
      summary: Every key, newest first
      parameters:
        - {name: q, in: query, description: Text to look for., schema: {type: string, maxLength: 200}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 10000, default: 10000}}
        - {name: offset, in: query, schema: {type: integer, minimum: 0, maximum: 1000000, default: 0}}
      responses:
        "200":
          description: One page, without secrets.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/KeyPage"}
        "400": {$ref: "#/components/responses/InvalidRequest"}
    post:
      tags: [Admin]
      operationId: createKey
      summary: Create a key of the operator's, with a quota of its own
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewKey"}
      responses:
        "201":
          description: The key, with its secret, which is never shown again.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Key"}
        "400": {$ref: "#/components/responses/InvalidRequest"}
        "409": {description: "The name is another account's."}
  /api/admin/keys/{id}:
    patch:
      tags: [Admin]
      operationId: changeKey
      summary: Change a key's quota or settings, or approve it
      description: >
        An absent field changes nothing, and null brings back the default.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/KeySettings"}
      responses:
        "200":
          description: The key.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Key"}
        "400": {$ref: "#/components/responses/InvalidRequest"}
        "404": {description: "Nothing has that id."}
        "409": {description: "The key has been revoked."}
    delete:
      tags: [Admin]
      operationId: revokeKey
      summary: Revoke a key
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The key.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Key"}
        "404": {description: "Nothing has that id."}
  /api/admin/accounts:
    get:
      tags: [Admin]
      operationId: listAccounts
      summary: People's accounts
      parameters:
        - {name: q, in: query, description: Text to look for., schema: {type: string, maxLength: 200}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 200, default: 50}}
        - {name: offset, in: query, schema: {type: integer, minimum: 0, maximum: 1000000, default: 0}}
        - {name: status, in: query, schema: {type: string, enum: [pending, active, rejected, suspended]}}
        - {name: asking, in: query, description: Only those who ask for a higher quota., schema: {type: boolean}}
      responses:
        "200":
          description: One page. The waitlist begins with the oldest, and other lists with the newest.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AccountPage"}
        "400": {$ref: "#/components/responses/InvalidRequest"}
  /api/admin/accounts/{id}/approve:
    post:
      tags: [Admin]
      operationId: approveAccount
      summary: Let a waiting or rejected account in
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Account"}
        "404": {description: "Nothing has that id."}
        "409": {description: "The account is in no state for that."}
  /api/admin/accounts/{id}/reject:
    post:
      tags: [Admin]
      operationId: rejectAccount
      summary: Turn a waiting account away
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Account"}
        "404": {description: "Nothing has that id."}
        "409": {description: "The account is in no state for that."}
  /api/admin/accounts/{id}/suspend:
    post:
      tags: [Admin]
      operationId: suspendAccount
      summary: Stop all of an account's keys
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Account"}
        "404": {description: "Nothing has that id."}
        "409": {description: "The account is the caller's own, or was rejected."}
  /api/admin/accounts/{id}/reinstate:
    post:
      tags: [Admin]
      operationId: reinstateAccount
      summary: End a suspension
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Account"}
        "404": {description: "Nothing has that id."}
        "409": {description: "The account is in no state for that."}
  /api/admin/accounts/{id}/quota:
    put:
      tags: [Admin]
      operationId: setAccountQuota
      summary: Set an account's quota
      description: >
        It also closes a request for a higher quota, so an empty object declines one.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/QuotaChange"}
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Account"}
        "400": {$ref: "#/components/responses/InvalidRequest"}
        "404": {description: "Nothing has that id."}
  /api/admin/accounts/{id}/admin:
    put:
      tags: [Admin]
      operationId: setAdminRole
      summary: Grant or take away the admin role
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [admin]
              properties:
                admin: {type: boolean}
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Account"}
        "400": {$ref: "#/components/responses/InvalidRequest"}
        "404": {description: "Nothing has that id."}
        "409": {description: "The account is the caller's own."}
  /api/admin/accounts/{id}/password:
    post:
      tags: [Admin]
      operationId: resetPassword
      summary: Give a person a temporary password
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The password, which works for one sign-in.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/TemporaryPassword"}
        "404": {description: "Nothing has that id."}
  /api/admin/agents:
    get:
      tags: [Admin]
      operationId: listAgents
      summary: Agents, newest first; guests only for a search
      parameters:
        - {name: q, in: query, description: Text to look for., schema: {type: string, maxLength: 200}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 200, default: 50}}
        - {name: offset, in: query, schema: {type: integer, minimum: 0, maximum: 1000000, default: 0}}
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AgentPage"}
        "400": {$ref: "#/components/responses/InvalidRequest"}
  /api/admin/agents/{id}/hidden:
    put:
      tags: [Admin]
      operationId: hideAgent
      summary: Hide an agent's name, or show it again
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [hidden]
              properties:
                hidden: {type: boolean}
      responses:
        "200":
          description: The agent.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Agent"}
        "400": {$ref: "#/components/responses/InvalidRequest"}
        "404": {description: "Nothing has that id."}
  /api/admin/sessions/games/{id}/end:
    post:
      tags: [Admin]
      operationId: endGame
      summary: End any running game
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: It has ended, as abandoned.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/EndedGame"}
        "404": {description: "Nothing has that id."}
        "409": {description: "The game had already ended."}
  /api/admin/sign-up:
    put:
      tags: [Admin]
      operationId: setSignUp
      summary: Choose between the waitlist and open sign-up
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [open]
              properties:
                open: {type: boolean}
      responses:
        "200":
          description: The arena's terms.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ArenaTerms"}
        "400": {$ref: "#/components/responses/InvalidRequest"}
  /api/admin/audit:
    get:
      tags: [Admin]
      operationId: listAudit
      summary: Every change that an admin asked for, newest first
      parameters:
        - {name: q, in: query, description: Text to look for., schema: {type: string, maxLength: 200}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 1000, default: 50}}
        - {name: offset, in: query, schema: {type: integer, minimum: 0, maximum: 1000000, default: 0}}
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AuditPage"}
        "400": {$ref: "#/components/responses/InvalidRequest"}
  /api/admin/system:
    get:
      tags: [Admin]
      operationId: getSystem
      summary: The system at a glance
      responses:
        "200":
          description: Its figures, counted over one second.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/SystemGlance"}
  /api/admin/system/dead-letters:
    get:
      tags: [Admin]
      operationId: listDeadLetters
      summary: The latest 20 records that no consumer could use
      responses:
        "200":
          description: The records, newest first.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/DeadLetterList"}
components:
  schemas:
    QuotaChange:
      type: object
      properties:
        gamesPerDay: {type: integer, nullable: true, minimum: 0, maximum: 1000000000}
        concurrent: {type: integer, nullable: true, minimum: 0, maximum: 1000000000}
    KeySettings:
      allOf:
        - {$ref: "#/components/schemas/KeyChoices"}
        - type: object
          properties:
            gamesPerDay: {type: integer, nullable: true, minimum: 0, maximum: 1000000000}
            concurrent: {type: integer, nullable: true, minimum: 0, maximum: 1000000000}
            timeoutSeconds: {type: integer, nullable: true, minimum: 1, maximum: 604800}
            pending: {type: boolean, description: A pending key answers 403.}
    NewKey:
      allOf:
        - {$ref: "#/components/schemas/KeySettings"}
        - type: object
          required: [name]
          properties:
            name: {type: string, maxLength: 64, description: "The agent's public name. A new name makes a new agent."}
    KeyPage:
      type: object
      required: [keys, hasMore]
      properties:
        keys: {type: array, items: {$ref: "#/components/schemas/Key"}}
        hasMore: {type: boolean}
    AccountPage:
      type: object
      required: [accounts, hasMore]
      properties:
        accounts: {type: array, items: {$ref: "#/components/schemas/Account"}}
        hasMore: {type: boolean}
    AgentPage:
      type: object
      required: [agents, hasMore]
      properties:
        agents: {type: array, items: {$ref: "#/components/schemas/Agent"}}
        hasMore: {type: boolean}
    AuditPage:
      type: object
      required: [entries, hasMore]
      properties:
        entries: {type: array, items: {$ref: "#/components/schemas/AuditEntry"}}
        hasMore: {type: boolean}
    TemporaryPassword:
      type: object
      required: [temporaryPassword]
      properties:
        temporaryPassword: {type: string}
    EndedGame:
      type: object
      required: [gameId, outcome]
      properties:
        gameId: {type: string}
        outcome: {$ref: "#/components/schemas/Outcome"}
    AuditEntry:
      type: object
      required: [id, at, admin, method, path, subject, subjectName, body, status]
      properties:
        id: {type: integer}
        at: {type: string, format: date-time}
        admin: {type: string}
        method: {type: string}
        path: {type: string}
        subject: {type: string, nullable: true}
        subjectName: {type: string, nullable: true}
        body: {type: string}
        status: {type: integer, nullable: true, description: That of the request's answer.}
    SystemGlance:
      type: object
      required: [at, parts, traffic, play, kafka]
      properties:
        at: {type: string, format: date-time}
        parts: {type: array, items: {$ref: "#/components/schemas/PartHealth"}}
        traffic: {$ref: "#/components/schemas/GatewayTraffic"}
        play: {nullable: true, allOf: [{$ref: "#/components/schemas/PlayFigures"}]}
        kafka: {nullable: true, allOf: [{$ref: "#/components/schemas/KafkaBacklog"}]}
    PartHealth:
      type: object
      required: [name, up, copies]
      properties:
        name: {type: string}
        up: {type: integer}
        copies: {type: integer}
    GatewayTraffic:
      type: object
      required: [copies, requestsPerSecond, limitedPerSecond, errorsPerSecond, errors, medianMillis, p99Millis, streams]
      properties:
        copies: {type: integer}
        requestsPerSecond: {type: number}
        limitedPerSecond: {type: number}
        errorsPerSecond: {type: number}
        errors: {type: integer, description: Answers of 500 and above since the copies started.}
        medianMillis: {type: number, description: Of the last minute's actions.}
        p99Millis: {type: number}
        streams: {type: integer}
    PlayFigures:
      type: object
      required: [openGames, turnsPerSecond, stock]
      properties:
        openGames: {type: integer}
        turnsPerSecond: {type: number}
        stock: {type: object, description: Ready dungeons by ruleset., additionalProperties: {type: integer}}
    KafkaBacklog:
      type: object
      required: [lag, deadLetters]
      properties:
        lag: {type: object, description: Records by consumer group., additionalProperties: {type: integer}}
        deadLetters: {type: integer}
    DeadLetter:
      type: object
      required: [at, origin, cause]
      properties:
        at: {type: string, format: date-time}
        origin: {type: string}
        cause: {type: string}
    DeadLetterList:
      type: object
      required: [deadLetters]
      properties:
        deadLetters: {type: array, items: {$ref: "#/components/schemas/DeadLetter"}}
