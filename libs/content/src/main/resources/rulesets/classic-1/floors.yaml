floors:
  - generator: bsp
    parameters: {vaults: 1}
    width: 50
    height: 50
    monsters: {count: 8, from: {rat: 5, bat: 2, kobold: 3, slime: 1}}
    items: {count: 4, from: {gold-coin: 4, health-potion: 2, leather-armor: 2, short-bow: 1}, always: [dagger, health-potion]}
  - generator: caves
    parameters: {fill: 48}
    width: 50
    height: 50
    monsters: {count: 10, from: {rat: 1, bat: 2, kobold: 2, slime: 2, goblin: 4, goblin-archer: 2}}
    items: {count: 4, from: {gold-coin: 3, gold-pile: 1, health-potion: 2, short-bow: 1, strength-potion: 1}, always: [iron-sword, leather-armor]}
  - generator: wfc
    parameters: {sample: crypt}
    width: 50
    height: 50
    monsters: {count: 10, from: {goblin: 3, goblin-archer: 3, wolf: 2, skeleton: 3, orc: 1}}
    items: {count: 5, from: {gold-coin: 2, gold-pile: 2, health-potion: 3, battle-axe: 1, long-bow: 1, strength-potion: 1}, always: chain-mail}
  - generator: caves
    parameters: {fill: 49, vaults: 1, uniques: 1}
    width: 50
    height: 50
    monsters: {count: 11, from: {wolf: 2, skeleton: 3, orc: 4, cultist: 2, ogre: 1}}
    items: {count: 5, from: {gold-pile: 3, health-potion: 2, greater-health-potion: 1, long-bow: 1, plate-armor: 1, strength-potion: 1}, always: battle-axe}
  - generator: bsp
    parameters: {vaults: 1, artefacts: 1}
    width: 50
    height: 50
    monsters: {count: 11, from: {skeleton: 2, orc: 4, cultist: 3, ogre: 2}}
    guardians: warden
    items: {count: 5, from: {gold-pile: 3, health-potion: 2, greater-health-potion: 2, rune-blade: 1, plate-armor: 1}}
