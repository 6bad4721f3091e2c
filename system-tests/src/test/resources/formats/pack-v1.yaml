formatVersion: 1
name: cistern
version: 1
extends: classic@1
description: Two wet floors.
turnCap: 60
hero: {hp: 20, attack: 3, defense: 1, packSize: 10, regenerateEvery: 12, levels: [10, 30], hpPerLevel: 4}
monsters:
  eel:
    glyph: E
    colour: 4a9a5a
    hp: 6
    attack: 2
    speed: 50
    sleepPercent: 20
    onHit: {chance: 30, effects: {inflict: slowed, turns: 3}}
    drops: pie
items:
  pie: {category: potion, glyph: "%", colour: c0a060, effects: {heal: 6}}
floors:
  - generator: bsp
    parameters: {minRoom: 4, maxRoom: 8}
    width: 24
    height: 20
    monsters: {count: 3, from: {rat: 1, eel: 3}}
    items: {count: 3, from: {pie: 1, gold-coin: 2}, always: dagger}
  - generator: caves
    parameters: {fill: 45, rounds: 4}
    width: 24
    height: 20
    guardians: eel
