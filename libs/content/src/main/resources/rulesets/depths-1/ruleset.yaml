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
  regenerateEvery: 7
  food: 1200
  oil: 400
  ambushMultiplier: 3
  kit: [dagger, leather-armor, lantern, ration]
  levels: [8, 22, 45, 80, 130, 200, 290, 400, 540, 720, 940]
  hpPerLevel: 4
scoring: {depth: 33, victory: 12}
