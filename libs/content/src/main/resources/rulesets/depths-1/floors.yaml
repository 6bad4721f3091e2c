floors:
  - generator: bsp
    width: 40
    height: 30
    monsters: {count: 8, from: {rat: 3, bat: 2, kobold: 3, slime: 1}}
    items:
      count: 5
      always: [ration]
      from: &finds
        gold-coin: 6
        gold-pile: 4
        health-potion: 6
        life-potion: 1
        strength-potion: 2
        haste-potion: 2
        shadow-potion: 2
        poison-potion: 3
        confusion-potion: 2
        identify-scroll: 4
        mapping-scroll: 1
        teleport-scroll: 2
        fire-scroll: 3
        sleep-scroll: 2
        warding-scroll: 1
        clamour-scroll: 2
    windows: 2
  - generator: bsp
    parameters: {vaults: 1}
    width: 48
    height: 32
    monsters: {count: 9, from: {rat: 1, bat: 2, kobold: 3, slime: 2, goblin: 3, cave-spider: 1}}
    items: {count: 5, from: *finds, always: [short-bow, mushroom]}
    traps: {count: 2, from: {spike-trap: 1, alarm-trap: 1}}
    treasure: {always: [iron-sword]}
    lockedDoors: 1
    windows: 2
  - generator: caves
    parameters: {fill: 47}
    width: 52
    height: 36
    monsters: {count: 10, from: {bat: 1, slime: 1, goblin: 3, goblin-archer: 3, cave-spider: 2, cutpurse: 1, shrieker: 1}}
    items: {count: 5, from: *finds, always: [ration, spear]}
    traps: {count: 2, from: {spike-trap: 1, dart-trap: 1}}
    mineGems: 4
  - generator: wfc
    parameters: {sample: halls, names: halls, artefacts: 1}
    width: 52
    height: 36
    monsters: {count: 10, from: {goblin: 4, goblin-archer: 3, cutpurse: 1, wolf: 1, shrieker: 1}}
    guardians: goblin-chief
    items: {count: 5, from: *finds, always: [ring-mail, oil-flask]}
    traps: {count: 3, from: {spike-trap: 1, dart-trap: 1, alarm-trap: 1}}
    treasure: {always: [venom-fang, health-potion]}
    vaultBoulders: 1
    windows: 3
  - generator: wfc
    parameters: {sample: crypt, uniques: 1}
    width: 48
    height: 36
    dark: true
    monsters: {count: 11, from: {bat: 1, cave-spider: 2, skeleton: 4, zombie: 2, dream-moth: 1}}
    items: {count: 5, from: *finds, always: [ration, oil-flask]}
    traps: {count: 3, from: {dart-trap: 1, gas-trap: 1}}
    treasure: {always: [chain-mail]}
    lockedDoors: 1
    lamps: 6
  - generator: caves
    parameters: {fill: 47, vaults: 1, uniques: 1}
    width: 56
    height: 40
    monsters: {count: 12, from: {wolf: 1, skeleton: 1, orc: 4, fire-imp: 2, wisp: 1, cutpurse: 1, ogre: 1}}
    items: {count: 5, from: *finds, always: [ration, battle-axe]}
    traps: {count: 3, from: {spike-trap: 1, fire-trap: 1}}
    mineGems: 6
  - generator: wfc
    parameters: {sample: ruins, names: halls, artefacts: 1}
    width: 56
    height: 40
    monsters: {count: 12, from: {orc: 4, zombie: 1, fire-imp: 1, dream-moth: 1, ogre: 2, cultist: 2, necromancer: 1}}
    items: {count: 5, from: *finds, always: [ration, long-bow]}
    traps: {count: 4, from: {fire-trap: 1, gas-trap: 1, alarm-trap: 1}}
    treasure: {always: [plate-armor, life-potion]}
    vaultBoulders: 2
    windows: 4
  - generator: caves
    parameters: {fill: 47}
    width: 52
    height: 40
    dark: true
    monsters: {count: 11, from: {fire-imp: 3, wisp: 2, ogre: 2, ghoul: 2, troll: 1, shrieker: 1}}
    guardians: elder-wyrm
    items: {count: 5, from: *finds, always: [mushroom, oil-flask]}
    traps: {count: 3, from: {fire-trap: 2, dart-trap: 1}}
    lamps: 6
  - generator: bsp
    parameters: {vaults: 2, uniques: 1, artefacts: 1}
    width: 60
    height: 40
    monsters: {count: 13, from: {orc: 1, cultist: 3, necromancer: 2, ghoul: 2, troll: 2, stone-golem: 1}}
    items: {count: 5, from: *finds, always: [ration, chain-mail]}
    traps: {count: 4, from: {spike-trap: 1, gas-trap: 1, alarm-trap: 1}}
    treasure: {count: 1, from: {flame-brand: 2, strength-potion: 1, warding-scroll: 1}}
    lockedDoors: 2
    windows: 4
  - generator: caves
    parameters: {fill: 42, rule: B05678/S45678, uniques: 1}
    width: 56
    height: 40
    monsters: {count: 13, from: {wisp: 1, ghoul: 2, troll: 3, shade: 1, stone-golem: 2, drake: 2}}
    items: {count: 5, from: *finds, always: [ration, oil-flask]}
    traps: {count: 4, from: {fire-trap: 1, dart-trap: 1}}
    mineGems: 8
  - generator: wfc
    parameters: {sample: crypt, artefacts: 1}
    width: 56
    height: 40
    dark: true
    monsters: {count: 13, from: {cultist: 1, necromancer: 2, shade: 3, stone-golem: 1, drake: 1, black-knight: 2}}
    items: {count: 5, from: *finds, always: [ration, plate-armor]}
    traps: {count: 4, from: {gas-trap: 1, alarm-trap: 1, spike-trap: 1}}
    treasure: {always: [wyrm-scale, life-potion]}
    vaultBoulders: 3
    lamps: 8
  - generator: bsp
    parameters: {minRoom: 5, maxRoom: 17, vaults: 1, uniques: 2, artefacts: 1}
    width: 60
    height: 40
    monsters: {count: 14, from: {cultist: 2, troll: 1, shade: 2, stone-golem: 1, drake: 2, black-knight: 3}}
    guardians: hollow-king
    items: {count: 5, from: *finds, always: [mushroom]}
    traps: {count: 5, from: {fire-trap: 1, gas-trap: 1, alarm-trap: 1}}
    treasure: {always: [rune-blade]}
    lockedDoors: 1
    windows: 4
