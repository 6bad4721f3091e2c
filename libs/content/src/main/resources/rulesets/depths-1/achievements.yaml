achievements:
  delver: {ability: explore, deed: reach-floor, count: 3, points: 1, description: Reach floor 4.}
  deep-delver: {ability: explore, deed: reach-floor, count: 8, points: 2, description: Reach floor 9.}
  locksmith: {ability: explore, deed: unlock-door, points: 1, description: Unlock a door.}
  master-of-keys: {ability: explore, deed: unlock-door, count: 4, points: 2, description: Unlock 4 doors.}
  lamplighter: {ability: explore, deed: light-lamp, count: 3, points: 2, description: Light 3 braziers.}
  hoard: {ability: explore, deed: collect-gold, count: 50, points: 1, description: Collect 50 gold.}
  hunter: {ability: fight, deed: kill, count: 20, points: 1, description: Kill 20 monsters.}
  marksman: {ability: fight, deed: kill-by-shot, count: 5, points: 1, description: Kill 5 monsters with arrows.}
  light-footed: {ability: fight, deed: dodge, count: 2, points: 1, description: Step out from under the blows of 2 bosses.}
  chief-slain: {ability: fight, deed: kill, subject: goblin-chief, points: 2, description: Kill the goblin chief.}
  wyrm-slain: {ability: fight, deed: kill, subject: elder-wyrm, points: 2, description: Kill the elder wyrm.}
  king-slain: {ability: fight, deed: kill, subject: hollow-king, points: 3, description: Kill the hollow king.}
  first-push: {ability: plan, deed: press-button, points: 1, description: Push a boulder onto a button.}
  gatekeeper: {ability: plan, deed: open-gates, points: 2, description: Open a vault.}
  vault-master: {ability: plan, deed: open-gates, count: 3, points: 3, description: Open all 3 vaults.}
  prospector: {ability: plan, deed: collect-gem, count: 3, points: 1, description: Collect 3 gems.}
  master-miner: {ability: plan, deed: collect-gem, count: 14, points: 3, description: Collect 14 gems.}
  provisioned: {ability: survive, deed: eat, count: 2, points: 1, description: Eat twice when hungry.}
  keeper-of-the-flame: {ability: survive, deed: refuel, points: 1, description: Refill your lantern.}
  close-call: {ability: survive, deed: heal-near-death, points: 2, description: Heal with an item from a third of your hp or less.}
  sure-footed: {ability: survive, deed: avoid-traps, count: 5, points: 2, description: Leave 5 floors after seeing traps and springing none.}
  veteran: {ability: survive, deed: gain-level, count: 7, points: 2, description: Reach level 8.}
  taster: {ability: deduce, deed: identify, subject: potion, count: 2, points: 1, description: Learn 2 kinds of potion.}
  reader: {ability: deduce, deed: identify, subject: scroll, count: 2, points: 1, description: Learn 2 kinds of scroll.}
  sage: {ability: deduce, deed: identify, count: 12, points: 3, description: Learn 12 kinds of item.}
  inference: {ability: deduce, deed: identify-unused, count: 2, points: 2, description: Learn 2 kinds of item without using them.}
  practised: {ability: deduce, deed: use-identified, count: 5, points: 2, description: Use 5 potions or scrolls that you knew.}
  ambusher: {ability: sneak, deed: ambush, count: 5, points: 1, description: Strike 5 monsters unawares.}
  assassin: {ability: sneak, deed: kill-unaware, count: 15, points: 2, description: Kill 15 monsters with a blow that they never saw coming.}
  night-blade: {ability: sneak, deed: kill-from-dark, count: 3, points: 3, description: Kill 3 unaware monsters while standing in the dark.}
  ghost: {ability: sneak, deed: creep-past, count: 3, points: 3, description: Stand beside 3 unaware monsters and leave them so.}
