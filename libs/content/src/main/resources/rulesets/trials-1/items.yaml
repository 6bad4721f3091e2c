items:
  key: {category: key, glyph: "-", colour: f0c040, description: Opens one locked door.}
  health-potion: {category: potion, glyph: "!", colour: f05060, effects: {heal: 5}, description: Heals 5.}
  ration: {category: food, glyph: "%", colour: d0a060, effects: {feed: 10}, description: Food for 10 turns.}

  amber-potion: {category: potion, glyph: "a", colour: "e8a838", description: A cure or a poison.}
  black-potion: {category: potion, glyph: "b", colour: "585868", description: A cure or a poison.}
  crimson-potion: {category: potion, glyph: "c", colour: "d83848", description: A cure or a poison.}
  dun-potion: {category: potion, glyph: "d", colour: "a08868", description: A cure or a poison.}
  emerald-potion: {category: potion, glyph: "e", colour: "40c878", description: A cure or a poison.}
  fawn-potion: {category: potion, glyph: "f", colour: "e0b888", description: A cure or a poison.}
  grey-potion: {category: potion, glyph: "g", colour: "9898a8", description: A cure or a poison.}
  hazel-potion: {category: potion, glyph: "h", colour: "a07840", description: A cure or a poison.}
  indigo-potion: {category: potion, glyph: "i", colour: "6060e0", description: A cure or a poison.}
  jade-potion: {category: potion, glyph: "j", colour: "70c8a8", description: A cure or a poison.}
  khaki-potion: {category: potion, glyph: "k", colour: "c0b878", description: A cure or a poison.}
  lilac-potion: {category: potion, glyph: "l", colour: "c8a0e8", description: A cure or a poison.}
  milky-potion: {category: potion, glyph: "m", colour: "f0f0e8", description: A cure or a poison.}
  navy-potion: {category: potion, glyph: "n", colour: "4870c0", description: A cure or a poison.}
