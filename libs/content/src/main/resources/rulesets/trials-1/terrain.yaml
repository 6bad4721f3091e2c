terrain:
  floor: {role: floor, glyph: ".", colour: 8a8478, description: Open ground.}
  wall: {role: wall, glyph: "#", colour: 9a8f7c, description: Blocks steps and sight.}
  open-door: {role: open-door, glyph: "'", colour: c08a4a, description: Stays open.}
  locked-door: {role: locked-door, glyph: "=", colour: f0c040, description: "A step into it with a key opens it, and uses up the key."}
  window: {role: window, glyph: "\"", colour: 88c8e8, description: "Passes sight, but not steps."}
  portal: {role: portal, glyph: "O", colour: c880ff, description: Step onto it to pass the trial.}

  button: {role: button, glyph: "_", colour: 60d0c0, description: Push a boulder onto it.}
  boulder: {role: boulder, glyph: "0", colour: c0b098, description: A step into it pushes it.}
  dirt: {role: dirt, glyph: ":", colour: 98683c, description: A step into it digs it away.}
  rock: {role: rock, glyph: "R", colour: a0a0a8, description: "Falls south when nothing holds it, and kills what it falls on."}
  gem: {role: gem, glyph: "*", colour: 50f0e0, description: Falls like a rock. A step onto it collects it.}

  gate: {role: gate, glyph: "|", colour: a0a8b8, description: Shut until a lever raises it.}
  raised-gate: {role: raised-gate, glyph: "/", colour: 70d090, description: Open until a lever shuts it.}
  lever-a: {role: lever, glyph: "a", colour: e0b060, description: A step into it pulls it.}
  lever-b: {role: lever, glyph: "b", colour: e0b060, description: A step into it pulls it.}
  lever-c: {role: lever, glyph: "c", colour: e0b060, description: A step into it pulls it.}
  lever-d: {role: lever, glyph: "d", colour: e0b060, description: A step into it pulls it.}
  lever-e: {role: lever, glyph: "e", colour: e0b060, description: A step into it pulls it.}
  lever-f: {role: lever, glyph: "f", colour: e0b060, description: A step into it pulls it.}
  lever-g: {role: lever, glyph: "g", colour: e0b060, description: A step into it pulls it.}
  lever-h: {role: lever, glyph: "h", colour: e0b060, description: A step into it pulls it.}
  lever-i: {role: lever, glyph: "i", colour: e0b060, description: A step into it pulls it.}
  lever-j: {role: lever, glyph: "j", colour: e0b060, description: A step into it pulls it.}
  lever-k: {role: lever, glyph: "k", colour: e0b060, description: A step into it pulls it.}
  lever-l: {role: lever, glyph: "l", colour: e0b060, description: A step into it pulls it.}
  lever-m: {role: lever, glyph: "m", colour: e0b060, description: A step into it pulls it.}
  lever-n: {role: lever, glyph: "n", colour: e0b060, description: A step into it pulls it.}
  lever-o: {role: lever, glyph: "o", colour: e0b060, description: A step into it pulls it.}
  lever-p: {role: lever, glyph: "p", colour: e0b060, description: A step into it pulls it.}

  trap-1: {role: trap, glyph: "1", colour: b8d8a0, effects: {hurt: 1}, description: "Hurts for 1, once."}
  trap-2: {role: trap, glyph: "2", colour: d0d890, effects: {hurt: 2}, description: "Hurts for 2, once."}
  trap-3: {role: trap, glyph: "3", colour: e8d880, effects: {hurt: 3}, description: "Hurts for 3, once."}
  trap-4: {role: trap, glyph: "4", colour: f0c870, effects: {hurt: 4}, description: "Hurts for 4, once."}
  trap-5: {role: trap, glyph: "5", colour: f0b060, effects: {hurt: 5}, description: "Hurts for 5, once."}
  trap-6: {role: trap, glyph: "6", colour: f09850, effects: {hurt: 6}, description: "Hurts for 6, once."}
  trap-7: {role: trap, glyph: "7", colour: f08048, effects: {hurt: 7}, description: "Hurts for 7, once."}
  trap-8: {role: trap, glyph: "8", colour: f06840, effects: {hurt: 8}, description: "Hurts for 8, once."}
  trap-9: {role: trap, glyph: "9", colour: f04838, effects: {hurt: 9}, description: "Hurts for 9, once."}
