achievements:
  first-blood: {ability: fight, deed: kill, points: 1, description: Kill a monster.}
  hunter: {ability: fight, deed: kill, count: 15, points: 3, description: Kill 15 monsters.}
  slayer: {ability: fight, deed: kill, count: 40, points: 3, description: Kill 40 monsters.}
  marksman: {ability: fight, deed: kill-by-shot, count: 3, points: 2, description: Kill 3 monsters with arrows.}
  warden-slain: {ability: fight, deed: kill, subject: warden, points: 4, description: Kill the warden.}
  seasoned: {ability: survive, deed: gain-level, count: 3, points: 2, description: Reach level 4.}
  purse: {ability: explore, deed: collect-gold, count: 10, points: 2, description: Collect 10 gold.}
  hoard: {ability: explore, deed: collect-gold, count: 30, points: 3, description: Collect 30 gold.}
