formatVersion: 1
name: sprint
version: 1
extends: classic@1
description: Two small floors against the clock, so that a test can afford many whole games.
turnCap: 120
floors:
  - {generator: bsp, width: 20, height: 20, monsters: {count: 1, from: {rat: 1}}, items: {count: 1, from: {gold-coin: 1}}}
  - {generator: bsp, width: 20, height: 20, monsters: {count: 2, from: {kobold: 2, orc: 1}}}
