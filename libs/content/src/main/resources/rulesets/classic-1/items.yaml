items:
  dagger: {category: weapon, glyph: ")", colour: b0b8c0, attack: 1, description: Better than fists.}
  iron-sword: {category: weapon, glyph: ")", colour: d0d8e0, attack: 2, description: A plain blade.}
  battle-axe: {category: weapon, glyph: ")", colour: e0a060, attack: 4, description: Heavy and keen.}
  rune-blade: {category: weapon, glyph: ")", colour: 80d0ff, attack: 6, description: The best blade there is.}
  short-bow: {category: bow, glyph: "}", colour: c09858, attack: 2, range: 5, description: Needs no arrows. It adds nothing to a blow.}
  long-bow: {category: bow, glyph: "}", colour: e0c070, attack: 4, range: 7, description: Needs no arrows. It adds nothing to a blow.}
  leather-armor: {category: armor, glyph: "[", colour: b07840, defense: 1, description: Light armour.}
  chain-mail: {category: armor, glyph: "[", colour: a8b4c0, defense: 2, description: Good armour.}
  plate-armor: {category: armor, glyph: "[", colour: e8f0f8, defense: 4, description: The best armour there is.}
  health-potion: {category: potion, glyph: "!", colour: f05060, effects: {heal: 10}, description: Heals 10.}
  greater-health-potion: {category: potion, glyph: "!", colour: ff90c0, effects: {heal: 25}, description: Heals 25.}
  strength-potion: {category: potion, glyph: "!", colour: f0a030, effects: {raise: attack, points: 1}, description: Adds 1 to your attack for good.}
  gold-coin: {category: gold, glyph: "$", colour: f8d040, value: 1, description: Takes no room in the pack.}
  gold-pile: {category: gold, glyph: "$", colour: ffe880, value: 5, description: Five coins.}
