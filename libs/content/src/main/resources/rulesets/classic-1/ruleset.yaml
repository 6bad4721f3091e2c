formatVersion: 1
name: classic
version: 1
description: Five floors of rooms, caves and ruins. Find the stairs down, and on the last floor kill the warden and enter the portal.
turnCap: 5000
hero: {hp: 20, attack: 3, defense: 1, packSize: 10, regenerateEvery: 8, levels: [10, 30, 60, 110, 180], hpPerLevel: 4}
scoring: {depth: 48, victory: 32}
