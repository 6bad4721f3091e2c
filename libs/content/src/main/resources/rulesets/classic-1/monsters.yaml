monsters:
  rat: {glyph: r, colour: b09070, hp: 4, attack: 2, experience: 1, sleepPercent: 20, traits: wanders, description: Weak and bold.}
  bat: {glyph: b, colour: a088c0, hp: 3, attack: 2, speed: 200, experience: 2, sleepPercent: 50, behaviours: {flits: 50}, description: "Fast, but flits about."}
  kobold: {glyph: k, colour: d0a040, hp: 7, attack: 3, experience: 3, traits: [wanders, opens-doors], behaviours: {flees: 40}, description: Runs when hurt.}
  slime: {glyph: j, colour: 60d080, hp: 12, attack: 4, speed: 50, sight: 4, experience: 3, description: Slow and half blind.}
  goblin: {glyph: g, colour: 70b850, hp: 9, attack: 4, defense: 1, experience: 4, sleepPercent: 30, traits: [wanders, opens-doors], drops: gold-coin, description: Follows you through doors.}
  goblin-archer: {glyph: a, colour: a0d060, hp: 7, attack: 4, experience: 5, traits: opens-doors, behaviours: [{keepsAway: 3}, {shoots: 6, reload: 1}], description: Shoots along straight lines and backs off.}
  wolf: {glyph: w, colour: b8c0c8, hp: 8, attack: 4, speed: 150, hearing: 5, experience: 5, sleepPercent: 40, pack: 2, traits: howls, description: "Fast, hunts in pairs, and calls others."}
  skeleton: {glyph: s, colour: e8e4d0, hp: 13, attack: 6, defense: 2, experience: 7, sleepPercent: 80, traits: opens-doors, description: Lies still until something wakes it.}
  orc: {glyph: o, colour: d07040, hp: 16, attack: 6, defense: 2, experience: 9, sleepPercent: 20, traits: [wanders, opens-doors], drops: gold-coin, description: A trained fighter.}
  cultist: {glyph: c, colour: d060b0, hp: 11, attack: 7, defense: 1, experience: 9, traits: opens-doors, behaviours: [{flees: 30}, {shoots: 5, reload: 2}], description: "Hurls bolts, and runs when hurt."}
  ogre: {glyph: Y, colour: c0a070, hp: 28, attack: 12, defense: 1, speed: 50, experience: 14, sleepPercent: 60, description: "Slow, and hits very hard."}
  warden: {glyph: W, colour: ff6050, hp: 50, attack: 11, defense: 3, experience: 30, traits: [boss, seals-portal, opens-doors], description: The portal stays shut while it lives.}
