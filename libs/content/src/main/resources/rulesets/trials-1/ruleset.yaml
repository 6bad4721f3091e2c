formatVersion: 1
name: trials
version: 1
description: Small puzzles with no luck in them, each of one family and level. A trial is passed or failed.
turnCap: 500
hero: {hp: 1, attack: 1, packSize: 26, food: 999}
scoring: {depth: 0, victory: 100}
floors: []
rules:
  damageSpread: 0
  rockDamage: 100
  hungryAt: 1
  starveEvery: 1
  smashing: false
  stages: [rocks-fall, buttons-press, monsters-act, hunger-grows]
