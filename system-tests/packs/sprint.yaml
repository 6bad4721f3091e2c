formatVersion: 1
name: sprint
version: 1
extends: classic@1
description: Three small floors against the clock, so that a test can afford many whole games.
turnCap: 120
floors:
  - {generator: bsp, width: 24, height: 20, monsters: {count: 2, from: {rat: 1, kobold: 1}}, items: {count: 4, from: {gold-coin: 1}}}
  - {generator: bsp, width: 24, height: 20, monsters: {count: 3, from: {goblin: 1, orc: 1}}, items: {count: 4, from: {gold-coin: 1}}}
  - {generator: bsp, width: 24, height: 20, monsters: {count: 2, from: {orc: 1}}, items: {count: 4, from: {gold-coin: 1}}}
