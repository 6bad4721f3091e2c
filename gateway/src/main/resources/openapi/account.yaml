paths:
  /api/arena:
    get:
      tags: [Account]
      operationId: getArena
      summary: How one gets into this arena
      security: []
      responses:
        "200":
          description: Its terms.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/ArenaTerms"}
  /api/guests:
    post:
      tags: [Account]
      operationId: createGuest
      summary: A short-lived key for practice games
      security: []
      responses:
        "201":
          description: The guest.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/BrowserKey"}
        "403": {description: "This arena takes no guests."}
        "429": {description: "Too many new guests from this address."}
  /api/account:
    get:
      tags: [Account]
      operationId: getAccount
      summary: The account, its quota and its agents
      description: >
        A person's first call to any account route makes their account, on the waitlist unless sign-up is open.
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AccountOverview"}
    delete:
      tags: [Account]
      operationId: deleteAccount
      summary: Delete the account
      description: >
        Open games are abandoned, and keys and the Keycloak user are removed. Games stay, under anonymous names.
      responses:
        "200":
          description: It is gone.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AccountDeleted"}
        "409": {description: "The account has the admin role."}
  /api/account/application:
    put:
      tags: [Account]
      operationId: putApplication
      summary: Say what you are building
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [building]
              properties:
                building: {type: string, maxLength: 2000}
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Account"}
        "400": {$ref: "#/components/responses/InvalidRequest"}
  /api/account/quota-request:
    put:
      tags: [Account]
      operationId: putQuotaRequest
      summary: Ask for a higher quota
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [reason]
              properties:
                reason: {type: string, maxLength: 2000}
      responses:
        "200":
          description: The account.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Account"}
        "400": {$ref: "#/components/responses/InvalidRequest"}
  /api/account/export:
    get:
      tags: [Account]
      operationId: exportAccount
      summary: All that the arena holds on the account
      responses:
        "200":
          description: The account, its agents and keys, and up to 50,000 games.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AccountExport"}
  /api/account/keys:
    get:
      tags: [Account]
      operationId: listOwnKeys
      summary: The account's keys, newest first
      responses:
        "200":
          description: The keys, without their secrets.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/OwnKeyList"}
    post:
      tags: [Account]
      operationId: createOwnKey
      summary: Create a key
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/NewOwnKey"}
      responses:
        "201":
          description: The key, with its secret, which is never shown again.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Key"}
        "400": {$ref: "#/components/responses/InvalidRequest"}
        "409": {description: "The name is taken, or the account has too many keys or agents."}
  /api/account/keys/{id}:
    patch:
      tags: [Account]
      operationId: changeOwnKey
      summary: Change a key's label, ruleset or practice flag
      description: >
        An absent field changes nothing, and null clears one.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/KeyChoices"}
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
      tags: [Account]
      operationId: revokeOwnKey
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
  /api/account/keys/{id}/rotate:
    post:
      tags: [Account]
      operationId: rotateOwnKey
      summary: Replace a key's secret
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The key, with its new secret. The old one has stopped working.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Key"}
        "404": {description: "Nothing has that id."}
        "409": {description: "The key has been revoked."}
  /api/account/agents/{id}:
    patch:
      tags: [Account]
      operationId: renameOwnAgent
      summary: Rename an agent
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: {type: string, maxLength: 64}
      responses:
        "200":
          description: The agent. Its games and results follow within seconds.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Agent"}
        "400": {$ref: "#/components/responses/InvalidRequest"}
        "404": {description: "Nothing has that id."}
        "409": {description: "The name is taken."}
  /api/account/play:
    post:
      tags: [Account]
      operationId: createBrowserKey
      summary: A short-lived key for playing as a person
      responses:
        "201":
          description: The key. Its games count as human.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/BrowserKey"}
  /api/account/games:
    get:
      tags: [Account]
      operationId: listOwnOpenGames
      summary: The open games of all the account's agents
      responses:
        "200":
          description: The games.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/OwnGameList"}
  /api/account/games/{id}/abandon:
    post:
      tags: [Account]
      operationId: abandonOwnGame
      summary: Give up an open game
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The game has ended.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AbandonGameResponse"}
        "404": {description: "Nothing has that id."}
        "409": {description: "The game had already ended."}
components:
  schemas:
    ArenaTerms:
      type: object
      required: [publicUrl, openSignUp, mail, gamesPerDay, concurrent]
      properties:
        publicUrl: {type: string}
        openSignUp: {type: boolean}
        mail: {type: boolean, description: Whether approvals are mailed.}
        gamesPerDay: {type: integer}
        concurrent: {type: integer}
    BrowserKey:
      type: object
      required: [key, agent, expiresAt]
      properties:
        key: {type: string}
        agent: {type: string}
        expiresAt: {type: string, format: date-time}
    Account:
      type: object
      required: [accountId, username, email, admin, status, building, quotaRequest, gamesPerDay, concurrent, createdAt]
      properties:
        accountId: {type: string}
        username: {type: string, nullable: true, description: Null while Keycloak cannot be asked.}
        email: {type: string, nullable: true}
        admin: {type: boolean}
        status: {type: string, enum: [pending, active, rejected, suspended, deleted]}
        building: {type: string, nullable: true}
        quotaRequest: {type: string, nullable: true}
        gamesPerDay: {type: integer}
        concurrent: {type: integer}
        createdAt: {type: string, format: date-time}
    AccountOverview:
      allOf:
        - {$ref: "#/components/schemas/Account"}
        - type: object
          required: [usage, agents]
          properties:
            usage: {$ref: "#/components/schemas/QuotaUsage"}
            agents: {type: array, items: {$ref: "#/components/schemas/Agent"}}
    AccountDeleted:
      type: object
      required: [deleted]
      properties:
        deleted: {type: boolean}
    AccountExport:
      type: object
      required: [formatVersion, exportedAt, account, agents, keys, games]
      properties:
        formatVersion: {type: integer}
        exportedAt: {type: string, format: date-time}
        account: {$ref: "#/components/schemas/Account"}
        agents: {type: array, items: {$ref: "#/components/schemas/Agent"}}
        keys: {type: array, items: {$ref: "#/components/schemas/Key"}}
        games: {type: array, items: {$ref: "#/components/schemas/OwnGame"}}
    Agent:
      type: object
      required: [agentId, accountId, name, publicName, human, hidden]
      properties:
        agentId: {type: string}
        accountId: {type: string}
        name: {type: string}
        publicName: {type: string, description: What others see.}
        human: {type: boolean}
        hidden: {type: boolean}
    Key:
      type: object
      required: [keyId, accountId, agentId, agent, hint, label, status, practice, ruleset, timeoutSeconds, gamesPerDay, concurrent, createdAt]
      properties:
        key: {type: string, description: "The secret, only in the answer that makes it."}
        keyId: {type: string}
        accountId: {type: string}
        agentId: {type: string}
        agent: {type: string}
        hint: {type: string, description: The secret's last digits.}
        label: {type: string, nullable: true}
        status: {type: string, enum: [pending, active, revoked, rejected, suspended, deleted]}
        practice: {type: boolean}
        ruleset: {type: string, nullable: true}
        timeoutSeconds: {type: integer, nullable: true}
        gamesPerDay: {type: integer}
        concurrent: {type: integer}
        createdAt: {type: string, format: date-time}
    KeyChoices:
      type: object
      properties:
        label: {type: string, nullable: true, maxLength: 100}
        ruleset: {type: string, nullable: true, description: For games that name none.}
        practice: {type: boolean, description: Its games are never ranked.}
    NewOwnKey:
      allOf:
        - {$ref: "#/components/schemas/KeyChoices"}
        - type: object
          required: [name]
          properties:
            name: {type: string, maxLength: 64, description: "The agent's public name. A new name makes a new agent."}
    OwnKeyList:
      type: object
      required: [keys]
      properties:
        keys: {type: array, items: {$ref: "#/components/schemas/Key"}}
    OwnGame:
      allOf:
        - {$ref: "#/components/schemas/GameSummary"}
        - type: object
          required: [agent, agentId]
          properties:
            agent: {type: string}
            agentId: {type: string}
            replayUrl: {type: string, description: In the export.}
    OwnGameList:
      type: object
      required: [games]
      properties:
        games: {type: array, items: {$ref: "#/components/schemas/OwnGame"}}
