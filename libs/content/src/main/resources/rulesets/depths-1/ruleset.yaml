formatVersion: 1
name: depths
version: 1
description: Twelve floors that test exploring, fighting, planning, surviving, deducing and sneaking. Kill the hollow king on the last, and enter the portal.
turnCap: 12000
hero:
  hp: 24
  attack: 3
  defense: 0
  packSize: 10
  regenerateEvery: 8
  food: 1200
  oil: 400
  ambushMultiplier: 3
  kit: [dagger, leather-armor, lantern, ration]
  levels: [10, 28, 58, 105, 175, 270, 400, 570, 790, 1060]
  hpPerLevel: 4
scoring: {depth: 33, victory: 12}
