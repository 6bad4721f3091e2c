formatVersion: 1
name: stairs
version: 1
extends: classic@1
description: Three small empty floors, so that a game can score and still be running.
floors:
  - {generator: bsp, width: 24, height: 20}
  - {generator: bsp, width: 24, height: 20}
  - {generator: bsp, width: 24, height: 20}
