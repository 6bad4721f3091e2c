formatVersion: 1
name: endless
version: 1
extends: classic@1
description: Classic, with a hero who outlasts any benchmark.
turnCap: 100000
hero: {hp: 10000, defense: 100, regenerateEvery: 1}
