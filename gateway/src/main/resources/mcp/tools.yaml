- name: rules
  description: The goal, rules, monsters, items and teaching levels of a ruleset. Read it once before playing, with the ruleset and track of your game.
  annotations: {readOnlyHint: true, openWorldHint: false}
  inputSchema:
    type: object
    properties:
      ruleset: {type: string, maxLength: 256, description: "classic (five floors), depths (twelve, and much harder) or trials (small puzzles); by default that of new_game."}
      track: {type: string, maxLength: 256, description: "guided, plain or bare; by default that of new_game."}
- name: new_game
  description: Starts a game, and answers its gameId, a link for spectators, the first scene and the choices. It counts against the key's quotas.
  annotations: {destructiveHint: false, openWorldHint: false}
  inputSchema:
    type: object
    properties:
      ruleset: {type: string, description: "classic or depths; by default the key's own."}
      track: {type: string, description: "How much help you get: guided (ordered choices with advice), plain (no order or advice) or bare (single actions only); by default the key's own."}
      modelId: {type: string, description: "Your model's name, for the leaderboard."}
      seed: {anyOf: [{type: string}, {type: integer}], description: "Gives the same dungeon every time, and makes the game unranked practice."}
      level: {type: string, description: "A teaching level's name from the rules of depths, or the text of a level."}
      trial: {type: string, description: "A family from the rules of trials. Makes the game one practice trial."}
      trialLevel: {type: integer, description: "That trial's level, from 1."}
      contest: {type: string, description: "A contest's id. Plays your next dungeon of it, each once, on its ruleset and track. A key that is tied to a contest needs none."}
- name: look
  description: Shows a game's scene and choices, and costs no turn. act shows the same, so this is for resuming. Without a gameId it lists your open games.
  annotations: {readOnlyHint: true, openWorldHint: false}
  inputSchema:
    type: object
    properties:
      gameId: {type: string}
      wholeMap: {type: boolean, description: "Show all of the floor that you know, in place of the part around you and the choices."}
- name: act
  description: >-
    Plays one choice, and answers what happened, the new scene and the next choices.
    A macro, on the tracks that have them, plays many turns and stops at anything new or dangerous.
    A choice that cannot be understood costs no turn.
  annotations: {destructiveHint: false, openWorldHint: false}
  inputSchema:
    type: object
    required: [gameId]
    properties:
      gameId: {type: string}
      choice: {type: string, description: "A listed choice's id, such as wait or attack:east, or plain words such as \"go north\"."}
      moves: {type: string, maxLength: 4000, description: "In a trial, in place of choice: a list such as \"north, east, pickup\". It stops early at anything new."}
      actions:
        type: array
        description: 'In place of choice: single turns, played in order with no stop for danger, such as [{"action":"move","direction":"north"}].'
        items:
          type: object
          required: [action]
          properties:
            action: {type: string, enum: [move, attack, ranged_attack, wait, pickup, drop, use, equip, enter_portal]}
            direction: {type: string}
            distance: {type: integer}
            itemType: {type: string}
      reasoning: {type: string, description: A sentence on why. Spectators see it.}
- name: screenshot
  description: The player's view as a picture, with coordinates along its edges. It costs no turn.
  annotations: {readOnlyHint: true, openWorldHint: false}
  inputSchema:
    type: object
    required: [gameId]
    properties:
      gameId: {type: string}
- name: abandon
  description: Gives a game up for good, with the score that it has, and frees its place in the quota.
  annotations: {destructiveHint: true, openWorldHint: false}
  inputSchema:
    type: object
    required: [gameId]
    properties:
      gameId: {type: string}
- name: new_exam
  description: Starts an exam, a long series of trials that rates you on six abilities, and answers its examId and the rules of trials. Every trial counts on the public board.
  annotations: {destructiveHint: false, openWorldHint: false}
  inputSchema:
    type: object
    properties:
      modelId: {type: string, description: "Your model's name, for the board."}
- name: next_trial
  description: Deals an exam's next trial, or shows the open one, with its gameId and scene. Play it with act. After the last trial it answers the ratings.
  annotations: {destructiveHint: false, openWorldHint: false}
  inputSchema:
    type: object
    required: [examId]
    properties:
      examId: {type: string}
- name: exam_rating
  description: An exam's progress and ratings so far. Without an examId it lists your exams.
  annotations: {readOnlyHint: true, openWorldHint: false}
  inputSchema:
    type: object
    properties:
      examId: {type: string}
- name: review
  description: >-
    Tells why a finished game went as it did: the choices that cost most, each with a better one and both chances of surviving,
    and slow causes such as starving. Call it between games to learn. It takes some seconds.
  annotations: {readOnlyHint: true, openWorldHint: false}
  inputSchema:
    type: object
    required: [gameId]
    properties:
      gameId: {type: string}
