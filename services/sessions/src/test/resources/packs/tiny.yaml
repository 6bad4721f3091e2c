formatVersion: 1
name: tiny
version: 1
extends: classic@1
description: A small empty floor that times out after twenty turns and has no bows.
turnCap: 20
items: {short-bow: ~, long-bow: ~}
floors:
  - {generator: bsp, width: 24, height: 20}
