items:
  dagger: {category: weapon, glyph: ")", colour: b0b8c0, attack: 1, description: Better than fists.}
  iron-sword: {category: weapon, glyph: ")", colour: d0d8e0, attack: 3, description: A plain blade.}
  spear: {category: weapon, glyph: ")", colour: c8b080, attack: 3, defense: 1, description: Keeps foes at bay.}
  venom-fang: {category: weapon, glyph: ")", colour: 80e060, attack: 4, effects: {inflict: poisoned, turns: 4}, description: Poisons what it hits.}
  battle-axe: {category: weapon, glyph: ")", colour: e0a060, attack: 5, description: Heavy and keen.}
  flame-brand: {category: weapon, glyph: ")", colour: ff7838, attack: 6, effects: {chance: 50, effects: {inflict: burning, turns: 3}}, description: May set what it hits on fire.}
  rune-blade: {category: weapon, glyph: ")", colour: 80d0ff, attack: 8, description: The best blade there is.}
  short-bow: {category: bow, glyph: "}", colour: c09858, attack: 2, range: 5, description: Needs no arrows. It adds nothing to a blow.}
  long-bow: {category: bow, glyph: "}", colour: e0c070, attack: 5, range: 7, description: Needs no arrows. It adds nothing to a blow.}
  leather-armor: {category: armor, glyph: "[", colour: b07840, defense: 1, description: Light armour.}
  ring-mail: {category: armor, glyph: "[", colour: b8a888, defense: 2, description: Fair armour.}
  chain-mail: {category: armor, glyph: "[", colour: a8b4c0, defense: 3, description: Good armour.}
  plate-armor: {category: armor, glyph: "[", colour: e8f0f8, defense: 5, description: Heavy armour.}
  wyrm-scale: {category: armor, glyph: "[", colour: ff9030, defense: 7, description: The best armour there is.}
  health-potion: {category: potion, glyph: "!", colour: f05060, disguised: true, effects: [{heal: 20}, {cure: poisoned}], description: Heals 20 and cures poison.}
  life-potion: {category: potion, glyph: "!", colour: ff90c0, disguised: true, effects: [{raise: max-hp, points: 4}, {heal: 40}], description: Adds 4 to your maximum hp and heals 40.}
  strength-potion: {category: potion, glyph: "!", colour: f0a030, disguised: true, effects: {raise: attack, points: 1}, description: Adds 1 to your attack for good.}
  haste-potion: {category: potion, glyph: "!", colour: f0f060, disguised: true, effects: {inflict: hasted, turns: 20}, description: Monsters act half as often for 20 turns.}
  shadow-potion: {category: potion, glyph: "!", colour: 8088a8, disguised: true, effects: {inflict: hidden, turns: 40}, description: You are seen only from the next tile for 40 turns.}
  poison-potion: {category: potion, glyph: "!", colour: 80e060, disguised: true, effects: {inflict: poisoned, turns: 8}, description: Poisons you for 8 turns.}
  confusion-potion: {category: potion, glyph: "!", colour: c070d0, disguised: true, effects: {inflict: confused, turns: 10}, description: Confuses you for 10 turns.}
  identify-scroll: {category: scroll, glyph: "?", colour: f4f0e0, disguised: true, effects: identify, description: Identifies everything in your pack.}
  mapping-scroll: {category: scroll, glyph: "?", colour: 88c8e8, disguised: true, effects: map-floor, description: Shows the floor's terrain in scenes and pictures.}
  teleport-scroll: {category: scroll, glyph: "?", colour: c880ff, disguised: true, effects: teleport, description: Moves you to a far part of the floor.}
  fire-scroll: {category: scroll, glyph: "?", colour: ff7030, disguised: true, effects: {burst: 4, effects: [{hurt: 12}, {inflict: burning, turns: 4}]}, description: Hurts the monsters that you see within 4 tiles for 12 and sets them on fire.}
  sleep-scroll: {category: scroll, glyph: "?", colour: b090f0, disguised: true, effects: {burst: 5, effects: {inflict: asleep, turns: 15}}, description: Puts the monsters that you see within 5 tiles to sleep.}
  warding-scroll: {category: scroll, glyph: "?", colour: a8b4c0, disguised: true, effects: {raise: defense, points: 1}, description: Adds 1 to your defense for good.}
  clamour-scroll: {category: scroll, glyph: "?", colour: f0e060, disguised: true, effects: {noise: 16}, description: Draws the monsters within 16 tiles.}
  ration: {category: food, glyph: "%", colour: d0a060, effects: {feed: 700}, description: Food for 700 turns.}
  mushroom: {category: food, glyph: "%", colour: e0c0b0, effects: [{feed: 200}, {heal: 4}], description: Food for 200 turns. Heals 4.}
  oil-flask: {category: oil, glyph: "~", colour: e0b040, effects: {refuel: 300}, description: Light for 300 turns.}
  lantern: {category: lamp, glyph: "(", colour: ffd070, range: 5, description: "Use it to light it or put it out. It shows you 5 tiles, and shows you to monsters."}
  key: {category: key, glyph: "-", colour: f0c040, description: Opens one locked door.}
  gold-coin: {category: gold, glyph: "$", colour: f8d040, value: 1, description: Takes no room in the pack.}
  gold-pile: {category: gold, glyph: "$", colour: ffe880, value: 5, description: Five coins.}
disguises:
  potion:
    amber-potion: {glyph: "!", colour: e8a838, description: An unknown potion.}
    azure-potion: {glyph: "!", colour: 50a0f0, description: An unknown potion.}
    crimson-potion: {glyph: "!", colour: d83848, description: An unknown potion.}
    emerald-potion: {glyph: "!", colour: 40c878, description: An unknown potion.}
    milky-potion: {glyph: "!", colour: f0f0e8, description: An unknown potion.}
    murky-potion: {glyph: "!", colour: 807858, description: An unknown potion.}
    smoky-potion: {glyph: "!", colour: 9898a8, description: An unknown potion.}
    violet-potion: {glyph: "!", colour: a868e8, description: An unknown potion.}
  scroll:
    charred-scroll: {glyph: "?", colour: a08070, description: An unknown scroll.}
    faded-scroll: {glyph: "?", colour: d8d0b8, description: An unknown scroll.}
    gilded-scroll: {glyph: "?", colour: f0d060, description: An unknown scroll.}
    inky-scroll: {glyph: "?", colour: 7888d0, description: An unknown scroll.}
    knotted-scroll: {glyph: "?", colour: c0a070, description: An unknown scroll.}
    mouldy-scroll: {glyph: "?", colour: 90b080, description: An unknown scroll.}
    tattered-scroll: {glyph: "?", colour: c8b8a0, description: An unknown scroll.}
    waxed-scroll: {glyph: "?", colour: e08878, description: An unknown scroll.}
