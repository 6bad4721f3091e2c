terrain:
  floor: {role: floor, glyph: ".", colour: 8a8478, description: Open ground.}
  wall: {role: wall, glyph: "#", colour: 9a8f7c, description: Blocks steps and sight.}
  door: {role: door, glyph: "+", colour: c08a4a, description: "Blocks sight. A step into it opens it, and takes the turn."}
  open-door: {role: open-door, glyph: "'", colour: c08a4a, description: Stays open.}
  stairs-down: {role: stairs-down, glyph: ">", colour: f4f0e0, description: Stand here and use enter_portal to descend.}
  portal: {role: portal, glyph: "O", colour: c880ff, description: "Stand here and use enter_portal to win, once its guardian is dead."}
  stairs-up: {role: stairs-up, glyph: "<", colour: f4f0e0, description: Stand here and use enter_portal to climb.}
  window: {role: window, glyph: "\"", colour: 88c8e8, description: "Passes sight, but not steps or arrows."}
  locked-door: {role: locked-door, glyph: "=", colour: f0c040, description: "A step into it with a key opens it, and uses up the key."}
  gate: {role: gate, glyph: "|", colour: a0a8b8, description: Opens once every button on the floor holds a boulder.}
  button: {role: button, glyph: "_", colour: 60d0c0, description: Push a boulder onto it.}
  boulder: {role: boulder, glyph: "0", colour: c0b098, description: "A step north, south, east or west pushes it. An attack smashes it."}
  dirt: {role: dirt, glyph: ":", colour: 98683c, description: A step into it digs it away.}
  rock: {role: rock, glyph: "8", colour: a0a0a8, description: "Falls south when nothing holds it, rolls off rocks and gems, and hurts for 8. An attack smashes it."}
  gem: {role: gem, glyph: "*", colour: 50f0e0, description: Falls like a rock. A step onto it collects it.}
  brazier: {role: lamp, glyph: ";", colour: 907860, description: A step into it lights it.}
  lit-brazier: {role: lit-lamp, glyph: "&", colour: ffb040, description: Lights the tiles around it. A step into it puts it out.}
  spike-trap: {role: trap, glyph: "^", colour: d0d0d8, effects: {hurt: 6}, description: Holes in the floor. Hurts for 6.}
  dart-trap: {role: trap, glyph: "^", colour: 80e060, effects: {inflict: poisoned, turns: 8}, description: A tripwire. Poisons for 8 turns.}
  fire-trap: {role: trap, glyph: "^", colour: ff7030, effects: [{hurt: 3}, {inflict: burning, turns: 6}], description: Scorch marks. Hurts for 3 and sets you on fire.}
  alarm-trap: {role: trap, glyph: "^", colour: f0e060, effects: {noise: 16}, description: A bell on a string. Draws the monsters within 16 tiles.}
  gas-trap: {role: trap, glyph: "^", colour: b090f0, effects: {inflict: asleep, turns: 6}, description: A hissing vent. Puts you to sleep for 6 turns.}
