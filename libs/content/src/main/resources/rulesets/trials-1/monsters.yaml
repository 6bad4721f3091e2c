monsters:
  guard: {glyph: G, colour: 7890d0, hp: 1, attack: 0, sight: 3, traits: patrols, description: "Walks its round, and sees 3 tiles straight ahead."}

  rat: {glyph: r, colour: b09070, hp: 1, attack: 1, traits: stalks, description: Dies of one blow.}
  goblin: {glyph: g, colour: 70b850, hp: 2, attack: 1, traits: stalks, description: Takes two blows.}
  orc: {glyph: o, colour: d07040, hp: 3, attack: 2, traits: stalks, description: Hits for 2.}
