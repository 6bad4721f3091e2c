formatVersion: 1
name: brief
version: 1
extends: classic@1
description: One empty floor, ten turns and no bow.
turnCap: 10
items: {short-bow: ~, long-bow: ~}
floors:
  - {generator: bsp, width: 30, height: 20}
