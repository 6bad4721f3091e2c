components:
  schemas:
    Frame:
      type: object
      description: >
        All that the player knows at one turn, as a page draws it. A tile's index is `y * floor.width + x`.
      required:
        [formatVersion, turn, title, fourWay, score, outcome, floor, terrains, tiles, player, pack, packSize, piles,
         monsters, monsterKinds, itemKinds, threats, achievements, events, log, hints]
      properties:
        formatVersion: {type: integer, example: 1}
        turn: {type: integer}
        title: {type: string, description: The name of the dungeon or level.}
        fourWay: {type: boolean, description: Whether diagonal steps fail.}
        score: {type: integer}
        outcome: {$ref: "#/components/schemas/SceneOutcome"}
        causeOfDeath: {type: string}
        floor:
          type: object
          required: [number, count, name, width, height, dark]
          properties:
            number: {type: integer}
            count: {type: integer}
            name: {type: string}
            width: {type: integer}
            height: {type: integer}
            dark: {type: boolean}
        terrains: {type: array, items: {$ref: "#/components/schemas/FrameTerrain"}}
        tiles:
          description: >
            Runs of known tiles, each the first tile's index and then a code for each tile. A code's bits 0 and 1 are
            0 for remembered, 1 for visible but unlit, 2 for visible, and 3 for never seen (in a revealed frame).
            Bits 2 to 11 are the terrain's place in `terrains`, from 1. The bits above are the same for the boulder,
            rock or gem on the tile, or 0. The code 0 is an unknown tile.
          type: array
          items: {type: array, items: {type: integer}}
        player: {$ref: "#/components/schemas/FramePlayer"}
        pack: {type: array, items: {$ref: "#/components/schemas/FrameItem"}}
        packSize: {type: integer}
        piles:
          description: The items last seen on each tile, top first, by the tile's index.
          type: object
          additionalProperties: {type: array, items: {$ref: "#/components/schemas/FrameItem"}}
        monsters:
          description: Those in view, by an id that stays the same from turn to turn.
          type: object
          additionalProperties: {$ref: "#/components/schemas/FrameMonster"}
        monsterKinds:
          description: The kinds of monster in this frame, by name.
          type: object
          additionalProperties: {$ref: "#/components/schemas/FrameMonsterKind"}
        itemKinds:
          description: The kinds of item in this frame, by name. An unidentified item is its disguise.
          type: object
          additionalProperties: {$ref: "#/components/schemas/FrameItemKind"}
        threats:
          description: The tiles, as `[x, y]`, that a wound-up blow lands on after the next action.
          type: array
          items: {type: array, items: {type: integer}}
        achievements:
          type: array
          items:
            type: object
            required: [name, ability, description]
            properties:
              name: {type: string}
              ability: {type: string}
              description: {type: string}
        events: {type: array, description: What to animate for this turn., items: {$ref: "#/components/schemas/FrameCue"}}
        log:
          description: This turn's messages.
          type: array
          items:
            type: object
            required: [text, tone]
            properties:
              text: {type: string}
              tone: {type: string, enum: [plain, good, bad, warn, info, magic, accent]}
        hints: {type: array, description: Standing facts that the agent API adds to the messages., items: {type: string}}
        minds:
          description: Only in a revealed frame. What each monster knew, by its id.
          type: object
          additionalProperties: {$ref: "#/components/schemas/FrameMind"}
    FrameChange:
      type: object
      description: >
        A JSON merge patch (RFC 7396) that turns the frame before into this turn's: a field that is left out is as it
        was, `events` and `log` too. The exception is `tiles`, whose runs are laid over the tiles known so far, or over
        an unknown floor when the change has `floor`.
      additionalProperties: true
      properties:
        tiles: {type: array, items: {type: array, items: {type: integer}}}
    FrameLook:
      type: object
      required: [name, glyph, colour, description]
      properties:
        name: {type: string}
        glyph: {type: string}
        colour: {type: integer, description: "0xRRGGBB."}
        description: {type: string}
    FrameTerrain:
      allOf:
        - {$ref: "#/components/schemas/FrameLook"}
        - type: object
          required: [role]
          properties:
            role: {type: string, example: stairs_down}
    FrameMonsterKind:
      allOf:
        - {$ref: "#/components/schemas/FrameLook"}
        - type: object
          required: [boss]
          properties:
            boss: {type: boolean}
    FrameItemKind:
      allOf:
        - {$ref: "#/components/schemas/FrameLook"}
        - type: object
          required: [category, equippable]
          properties:
            category: {type: string, example: potion}
            equippable: {type: boolean}
            attack: {type: integer, description: This and the rest appear once the item is identified.}
            defense: {type: integer}
            range: {type: integer}
    FrameItem:
      type: object
      required: [name]
      properties:
        name: {type: string}
        title: {type: string, description: An artefact's proper name.}
    FramePlayer:
      type: object
      required: [x, "y", hp, maxHp, attack, defense, level, experience, nextLevelAt, gold, gems, oil, lampLit, hungry, statuses]
      properties:
        x: {type: integer}
        "y": {type: integer}
        hp: {type: integer}
        maxHp: {type: integer}
        attack: {type: integer}
        defense: {type: integer}
        level: {type: integer}
        experience: {type: integer}
        nextLevelAt: {type: integer, description: 0 at the last level.}
        gold: {type: integer}
        gems: {type: integer}
        oil: {type: integer}
        lampLit: {type: boolean}
        hungry: {type: boolean}
        food: {type: integer, description: "Turns until starving, in a game with hunger."}
        weapon: {$ref: "#/components/schemas/FrameItem"}
        armor: {$ref: "#/components/schemas/FrameItem"}
        statuses: {type: object, description: The turns that each has left., additionalProperties: {type: integer}}
    FrameMonster:
      type: object
      required: [name, x, "y", hp, maxHp, awareness, statuses]
      properties:
        name: {type: string}
        title: {type: string}
        x: {type: integer}
        "y": {type: integer}
        hp: {type: integer}
        maxHp: {type: integer}
        awareness: {type: string, enum: [asleep, unaware, hunting, fleeing]}
        statuses: {type: array, items: {type: string}}
    FrameCue:
      type: object
      required: [type]
      properties:
        type: {type: string, enum: [move, roll, shot, hit, death, heal, slam]}
        at: {type: array, description: "`[x, y]`. A `heal` has none: it is the player's.", items: {type: integer}}
        from: {type: array, items: {type: integer}}
        amount: {type: integer}
        onPlayer: {type: boolean}
        attacker: {type: integer, description: "Who struck a blow by hand: a monster's id, 0 for the player, -1 if unseen."}
    FrameMind:
      type: object
      required: [sees, remembers]
      properties:
        sees: {type: array, description: Pairs of a first tile's index and a number of tiles., items: {type: integer}}
        remembers: {type: array, description: In the same form., items: {type: integer}}
        quarry: {type: array, description: Where it believed the player to be., items: {type: integer}}
