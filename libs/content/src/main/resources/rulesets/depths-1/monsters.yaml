monsters:
  rat: {glyph: r, colour: b09070, hp: 4, attack: 2, experience: 1, sleepPercent: 30, pack: 2, traits: wanders, description: Comes in pairs.}
  bat: {glyph: b, colour: a088c0, hp: 4, attack: 2, speed: 200, experience: 2, sleepPercent: 60, traits: sees-in-dark, behaviours: {flits: 50}, description: "Fast, but flits about."}
  kobold: {glyph: k, colour: d0a040, hp: 7, attack: 3, experience: 3, sleepPercent: 30, traits: [wanders, opens-doors], behaviours: {flees: 40}, description: Runs when hurt.}
  slime: {glyph: j, colour: 60d080, hp: 13, attack: 5, speed: 50, sight: 4, experience: 3, immunities: [poisoned, asleep], description: Slow and half blind.}
  goblin: {glyph: g, colour: 70b850, hp: 10, attack: 5, defense: 1, experience: 4, sleepPercent: 40, traits: [wanders, opens-doors], drops: gold-coin, description: Follows you through doors.}
  goblin-archer: {glyph: a, colour: a0d060, hp: 8, attack: 5, experience: 5, sleepPercent: 20, traits: opens-doors, behaviours: [{keepsAway: 3}, {shoots: 6, reload: 1}], description: Shoots along straight lines and backs off.}
  cave-spider: {glyph: x, colour: c070d0, hp: 9, attack: 5, experience: 5, sleepPercent: 40, traits: sees-in-dark, immunities: poisoned, onHit: {chance: 40, effects: {inflict: poisoned, turns: 4}}, description: Its bite may poison.}
  cutpurse: {glyph: p, colour: 90a0d0, hp: 9, attack: 3, defense: 1, experience: 5, traits: [wanders, opens-doors], behaviours: steals, drops: gold-pile, description: Snatches something from your pack and runs. It drops the loot when it dies.}
  shrieker: {glyph: f, colour: e0b0d0, hp: 8, attack: 1, hearing: 3, sight: 3, experience: 2, traits: [rooted, howls], description: A fungus whose cry draws other monsters.}
  wolf: {glyph: w, colour: b8c0c8, hp: 9, attack: 5, speed: 150, hearing: 4, experience: 5, sleepPercent: 50, pack: 3, traits: howls, description: "Fast, and hunts in threes."}
  skeleton: {glyph: s, colour: e8e4d0, hp: 16, attack: 9, defense: 2, experience: 7, sleepPercent: 70, traits: opens-doors, immunities: [poisoned, afraid], description: Lies still until something wakes it.}
  zombie: {glyph: z, colour: 88a878, hp: 30, attack: 11, speed: 50, sight: 5, experience: 8, traits: wanders, immunities: [poisoned, asleep, afraid], description: Slow and hard to put down.}
  orc: {glyph: o, colour: d07040, hp: 23, attack: 10, defense: 2, experience: 6, sleepPercent: 40, pack: 2, traits: [wanders, opens-doors], drops: gold-coin, description: Trained fighters that patrol in pairs.}
  fire-imp: {glyph: i, colour: ff7838, hp: 13, attack: 8, defense: 1, experience: 10, sleepPercent: 20, immunities: burning, behaviours: [{flits: 20}, {shoots: 5, reload: 3}], onHit: {chance: 35, effects: {inflict: burning, turns: 3}}, description: Spits fire. Waiting a turn beats the flames out.}
  dream-moth: {glyph: m, colour: c0b0ff, hp: 12, attack: 7, speed: 150, experience: 8, traits: [wanders, sees-in-dark], immunities: asleep, behaviours: {flits: 30}, onHit: {chance: 20, effects: {inflict: asleep, turns: 3}}, description: Its dust may put you to sleep until you are hurt.}
  wisp: {glyph: y, colour: a0f0ff, hp: 12, attack: 7, defense: 2, experience: 9, traits: [wanders, sees-in-dark], behaviours: {flits: 25}, onHit: {chance: 35, effects: {inflict: confused, turns: 4}}, description: Its touch may confuse.}
  ogre: {glyph: Y, colour: c0a070, hp: 40, attack: 16, defense: 1, speed: 50, experience: 16, sleepPercent: 70, description: "Slow, and hits very hard."}
  cultist: {glyph: c, colour: d060b0, hp: 19, attack: 11, defense: 1, experience: 13, sleepPercent: 20, traits: opens-doors, behaviours: [{flees: 30}, {shoots: 5, reload: 2}], description: "Hurls bolts, and runs when hurt."}
  necromancer: {glyph: n, colour: 9070e0, hp: 22, attack: 10, defense: 1, experience: 20, sleepPercent: 30, traits: opens-doors, behaviours: [{summons: skeleton, every: 6, most: 3}, {keepsAway: 3}], description: "Raises up to three skeletons, and keeps behind them."}
  ghoul: {glyph: u, colour: a0b890, hp: 20, attack: 10, defense: 2, hearing: 4, experience: 14, sleepPercent: 50, pack: 2, immunities: poisoned, onHit: {chance: 20, effects: {inflict: slowed, turns: 3}}, description: "Comes in pairs, and its claws may slow you."}
  troll: {glyph: T, colour: 58a070, hp: 44, attack: 15, defense: 2, experience: 24, sleepPercent: 60, traits: [regenerates, opens-doors], description: Heals unless it burns.}
  shade: {glyph: h, colour: 8088a8, hp: 22, attack: 12, defense: 3, speed: 150, experience: 20, traits: [wanders, sees-in-dark], immunities: [poisoned, asleep], description: "Fast, and sees in the dark."}
  stone-golem: {glyph: G, colour: a8a8a0, hp: 48, attack: 18, defense: 6, speed: 50, sight: 5, hearing: 1, experience: 28, sleepPercent: 70, immunities: [poisoned, burning, afraid, confused], description: "Nearly deaf, and better passed than fought."}
  drake: {glyph: d, colour: f05838, hp: 40, attack: 15, defense: 3, experience: 30, sleepPercent: 60, immunities: burning, behaviours: {shoots: 4, reload: 4}, onHit: {chance: 30, effects: {inflict: burning, turns: 3}}, drops: gold-pile, description: Breathes fire.}
  black-knight: {glyph: K, colour: 7880a0, hp: 44, attack: 16, defense: 5, experience: 32, sleepPercent: 30, traits: [wanders, opens-doors], immunities: afraid, description: Heavily armed and armoured.}
  goblin-chief:
    glyph: C
    colour: 90e040
    hp: 50
    attack: 8
    defense: 1
    experience: 25
    traits: [boss, opens-doors]
    behaviours: [{windsUp: ring, reach: 1, damage: 12, every: 4}, {summons: goblin, every: 12, most: 2}]
    drops: [gold-pile, ration]
    description: Swings a flail over every tile beside it. Step away when it winds up.
  elder-wyrm:
    glyph: D
    colour: ff9030
    hp: 100
    attack: 13
    defense: 3
    experience: 70
    traits: [boss, sees-in-dark]
    immunities: [burning, afraid]
    behaviours: {windsUp: line, reach: 6, damage: 20, every: 4}
    drops: [gold-pile, ration]
    description: Breathes along a straight line. Step aside when it winds up.
  hollow-king:
    glyph: H
    colour: e8d8ff
    hp: 150
    attack: 17
    defense: 5
    experience: 150
    traits: [boss, seals-portal, opens-doors, sees-in-dark]
    immunities: [poisoned, asleep, afraid]
    behaviours: [{windsUp: cross, reach: 5, damage: 24, every: 4}, {summons: shade, every: 12, most: 2}]
    description: Brings the roof down on you and the four tiles beside you. Step diagonally. The portal stays shut while it lives.
