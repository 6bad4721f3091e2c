formatVersion: 1
name: calm
version: 1
extends: classic@1
description: One empty floor, on which a game lasts as long as a test needs.
turnCap: 100000
floors:
  - {generator: bsp, width: 30, height: 20}
