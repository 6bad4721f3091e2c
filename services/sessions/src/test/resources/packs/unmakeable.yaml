formatVersion: 1
name: unmakeable
version: 1
extends: classic@1
description: It reads well, but its rooms cannot be made.
floors:
  - {generator: bsp, width: 24, height: 20, parameters: {minRoom: 8, maxRoom: 5}}
