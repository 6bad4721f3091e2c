paths:
  /api/agent/metadata:
    get:
      tags: [Models]
      operationId: getMetadata
      summary: The rules of a ruleset, enough for a model to play well
      security: []
      parameters:
        - {name: ruleset, in: query, schema: {type: string, default: classic}}
      responses:
        "200":
          description: The rules, generated from the ruleset. `/llms.txt` says the same as text.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Metadata"}
        "400": {description: No such ruleset.}
  /api/agent/games/{id}/scene:
    get:
      tags: [Models]
      operationId: getScene
      summary: All that the player knows
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: format, in: query, schema: {type: string, enum: [json, text, full, prompt, frame], default: json}}
      responses:
        "200":
          description: The scene, also of a finished game. The last line of a running game's text is its deadline.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Scene"}
            text/plain:
              schema: {type: string}
        "400": {description: An unknown format.}
        "404": {description: "No such game, or another agent's."}
  /api/agent/games/{id}/affordances:
    get:
      tags: [Models]
      operationId: getAffordances
      summary: What is worth doing now
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        "200":
          description: The choices of this turn; none once the game has ended.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/AffordanceList"}
        "404": {description: "No such game, or another agent's."}
  /api/agent/games/{id}/input:
    post:
      tags: [Models]
      operationId: sendInput
      summary: Play by affordance, label, key, click, raw reply or list of actions
      description: >
        An input that is ambiguous or unreadable is a miss. It answers 200 with `turnsPlayed` 0 and a `miss` that holds
        the reason and the nearest choices, and it is counted in the game's result.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: Idempotency-Key, in: header, schema: {type: string}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Input"}
      responses:
        "200":
          description: What was played, and the game after it.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/InputResponse"}
        "400": {description: "The body has none of the six inputs, several, or one of the wrong type."}
        "404": {description: "No such game, or another agent's."}
        "409": {description: The game has ended; the body has its `outcome`.}
        "422": {description: "`expectedTurn` has passed (`NOT_YOUR_TURN`)."}
  /api/agent/games/{id}/screenshot:
    get:
      tags: [Models]
      operationId: getScreenshot
      summary: The player's view as a picture
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: format, in: query, schema: {type: string, enum: [png, base64], default: png}}
        - {name: scale, in: query, schema: {type: integer, minimum: 1, maximum: 4, default: 1}}
      responses:
        "200":
          description: The current turn.
          content:
            image/png:
              schema: {type: string, format: binary}
            application/json:
              schema: {$ref: "#/components/schemas/Screenshot"}
        "400": {description: An unknown format or a scale out of range.}
        "404": {description: "No such game, or another agent's."}
  /api/agent/games/{id}/wait:
    get:
      tags: [Models]
      operationId: waitForGame
      summary: Wait until the game changes or ends
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - name: hash
          in: query
          description: The scene's hash that the caller last saw. Without it, the hash at the time of the request.
          schema: {type: string}
        - name: timeout
          in: query
          description: Seconds.
          schema: {type: number, minimum: 0, maximum: 60, default: 25}
        - {name: until, in: query, schema: {type: string, enum: [changed, finished], default: changed}}
      responses:
        "200":
          description: The condition was met, the game has ended, or the time ran out.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/WaitResponse"}
        "400": {description: A parameter is out of range.}
        "404": {description: "No such game, or another agent's."}
  /api/agent/games/{id}/fork:
    post:
      tags: [Models]
      operationId: forkGame
      summary: A new practice game from a turn of this one
      description: >
        Anyone may fork a finished game. A running game can be forked by its owner alone, and only if they chose its seed or level.
      parameters:
        - {name: id, in: path, required: true, schema: {type: string}}
        - {name: Idempotency-Key, in: header, schema: {type: string}}
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ForkRequest"}
      responses:
        "201":
          description: The new game.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/CreateGameResponse"}
        "400": {description: The game has no such turn.}
        "404": {description: "No such game, or another agent's running game."}
        "409": {description: The game is running on a secret seed.}
        "429": {description: A quota is used up.}
components:
  schemas:
    SceneOutcome:
      oneOf:
        - {$ref: "#/components/schemas/InProgressOutcome"}
        - {$ref: "#/components/schemas/CompletedOutcome"}
        - {$ref: "#/components/schemas/AbandonedOutcome"}
    Scene:
      type: object
      required: [turn, floor, floorName, score, player, map, legend, things, pack, messages, outcome, hash]
      properties:
        turn: {type: integer}
        floor: {type: integer}
        floorName: {type: string}
        score: {type: integer}
        player:
          type: object
          required: [position, hp, maxHp, attack, defense, statuses]
          properties:
            position: {type: array, items: {type: integer}, minItems: 2, maxItems: 2}
            hp: {type: integer}
            maxHp: {type: integer}
            attack: {type: integer}
            defense: {type: integer}
            statuses: {type: array, items: {type: string}}
        map:
          type: object
          description: The smallest rectangle that holds every known tile of this floor. A space is unknown.
          required: [origin, rows, visible]
          properties:
            origin:
              description: The position of the first row's first character.
              type: array
              items: {type: integer}
            rows: {type: array, items: {type: string}}
            visible:
              description: Rows of the same shape, with `*` for a tile in sight.
              type: array
              items: {type: string}
        legend: {type: object, additionalProperties: {type: string}}
        things: {type: array, items: {$ref: "#/components/schemas/SceneThing"}}
        pack:
          type: array
          items:
            type: object
            required: [name, type, equipped]
            properties:
              name: {type: string}
              type: {type: string}
              equipped: {type: boolean}
        messages: {type: array, items: {type: string}}
        outcome: {$ref: "#/components/schemas/SceneOutcome"}
        hash: {type: string, description: Changes whenever the scene does. It leaves out `expiresAt`.}
        expiresAt: {type: string, format: date-time, nullable: true, description: When a running game times out.}
    SceneThing:
      type: object
      required: [kind, name, position, direction, distance, visible]
      properties:
        kind: {type: string, enum: [monster, item, feature]}
        name: {type: string}
        position: {type: array, items: {type: integer}}
        direction: {type: string, description: "The nearest of the eight directions, or `here`."}
        distance: {type: integer, description: Steps in a straight line.}
        visible: {type: boolean}
        hp: {type: integer}
        maxHp: {type: integer}
        notes: {type: array, items: {type: string}}
    Affordance:
      type: object
      required: [id, label, macro]
      properties:
        id: {type: string, description: "The same choice has the same id on every turn, such as `explore` or `attack:east`."}
        label: {type: string}
        macro: {type: boolean, description: Whether it may play many turns.}
        action: {type: object, description: The one action of a choice that is no macro., additionalProperties: true}
        target: {type: array, items: {type: integer}, description: The tile that it is about.}
    AffordanceList:
      type: object
      required: [affordances]
      properties:
        affordances: {type: array, items: {$ref: "#/components/schemas/Affordance"}}
    Input:
      type: object
      description: Exactly one of `affordance`, `label`, `key`, `click`, `text` and `actions`.
      properties:
        affordance: {type: string, description: An affordance's id.}
        label: {type: string, description: A choice in plain words.}
        key: {type: string, description: A key as the metadata lists them.}
        click: {type: array, items: {type: integer}, minItems: 2, maxItems: 2, description: "A tile, `[x, y]`."}
        text: {type: string, description: A model's raw reply.}
        actions:
          description: Actions of the wire contract, played in order until the game ends.
          type: array
          minItems: 1
          maxItems: 10000
          items: {type: object, additionalProperties: true}
        reasoning: {type: string}
        expectedTurn: {type: integer}
        format:
          description: The form of `scene` in the answer. `text` draws the map around the player, and `full` all of it. `prompt` is what happened, the text and the choices. `frame` is the spectators' form, and adds `changes`.
          type: string
          enum: [json, text, full, prompt, frame]
          default: json
    InputResponse:
      type: object
      required: [turnsPlayed, stoppedBecause, messages, affordances, scene, outcome]
      properties:
        turnsPlayed: {type: integer}
        stoppedBecause: {type: string, description: "In plain words, such as `a rat came into view`."}
        stop:
          type: string
          description: The same as one word for programs.
          enum: [done, monster, danger, discovery, blocked, limit, ended, miss]
        messages: {type: array, items: {type: string}, description: The last 20 messages of the turns played.}
        miss:
          type: object
          required: [reason, choices]
          properties:
            reason: {type: string}
            choices: {type: array, items: {$ref: "#/components/schemas/Affordance"}}
        affordances: {type: array, items: {$ref: "#/components/schemas/Affordance"}}
        scene:
          oneOf:
            - {$ref: "#/components/schemas/Scene"}
            - {type: string}
            - {type: object, additionalProperties: true}
        changes: {type: array, items: {type: object, additionalProperties: true}}
        outcome: {$ref: "#/components/schemas/SceneOutcome"}
    Screenshot:
      type: object
      required: [turn, mimeType, data]
      properties:
        turn: {type: integer}
        mimeType: {type: string, enum: [image/png]}
        data: {type: string, format: byte}
    WaitResponse:
      type: object
      required: [changed, hash, turn]
      properties:
        changed: {type: boolean}
        hash: {type: string}
        turn: {type: integer}
        outcome: {$ref: "#/components/schemas/SceneOutcome"}
    ForkRequest:
      type: object
      properties:
        turn: {type: integer, minimum: 0, description: "By default the latest turn at which the game was still running."}
    Metadata:
      type: object
      required: [ruleset, goal, rules, actions, keys, glyphs, limits, levels]
      additionalProperties: true
      properties:
        ruleset: {type: string}
        goal: {type: string}
        rules: {type: array, items: {type: string}}
        actions: {type: array, items: {type: object, additionalProperties: true}}
        keys: {type: object, additionalProperties: {type: string}}
        glyphs: {type: object, additionalProperties: {type: string}}
        limits: {type: object, additionalProperties: {type: integer}}
        levels: {type: array, description: The teaching levels., items: {type: object, additionalProperties: true}}
        guide: {type: string, description: All of this as text for a prompt.}
