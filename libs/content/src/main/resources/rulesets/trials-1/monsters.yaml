monsters:
  guard: {glyph: G, colour: 7890d0, hp: 1, attack: 0, sight: 3, traits: patrols, description: "Walks its round, and sees 3 tiles straight ahead."}

  rat: {glyph: r, colour: b09070, hp: 1, attack: 1, traits: stalks, description: Dies of one blow.}
  goblin: {glyph: g, colour: 70b850, hp: 2, attack: 1, traits: stalks, description: Takes two blows.}
  orc: {glyph: o, colour: d07040, hp: 3, attack: 2, traits: stalks, description: Hits for 2.}
  archer: {glyph: a, colour: a0d060, hp: 1, attack: 1, traits: stalks, behaviours: {shoots: 4, reload: 0}, description: Shoots along its row or column.}
  ogre: {glyph: Y, colour: c0a070, hp: 3, attack: 2, traits: stalks, behaviours: {windsUp: ring, reach: 1, damage: 2, every: 2}, description: "Winds up, then strikes all who stand around it."}
