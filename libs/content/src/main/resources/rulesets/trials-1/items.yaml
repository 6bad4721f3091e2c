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
  ochre-potion: {category: potion, glyph: "o", colour: "c88830", description: A cure or a poison.}
  pink-potion: {category: potion, glyph: "p", colour: "f098b8", description: A cure or a poison.}
  quartz-potion: {category: potion, glyph: "q", colour: "e0d0e0", description: A cure or a poison.}
  ruby-potion: {category: potion, glyph: "r", colour: "c02860", description: A cure or a poison.}
  silver-potion: {category: potion, glyph: "s", colour: "c8c8d0", description: A cure or a poison.}
  teal-potion: {category: potion, glyph: "t", colour: "30a0a0", description: A cure or a poison.}
  umber-potion: {category: potion, glyph: "u", colour: "886040", description: A cure or a poison.}
  violet-potion: {category: potion, glyph: "v", colour: "9858d8", description: A cure or a poison.}
  white-potion: {category: potion, glyph: "w", colour: "ffffff", description: A cure or a poison.}
  xanthic-potion: {category: potion, glyph: "x", colour: "d8d040", description: A cure or a poison.}
  yellow-potion: {category: potion, glyph: "y", colour: "f8e060", description: A cure or a poison.}
  zinc-potion: {category: potion, glyph: "z", colour: "8098a0", description: A cure or a poison.}
