terrain:
  floor: {role: floor, glyph: ".", colour: 8a8478, description: Open ground.}
  wall: {role: wall, glyph: "#", colour: 9a8f7c, description: Blocks steps and sight.}
  door: {role: door, glyph: "+", colour: c08a4a, description: "Blocks sight. A step into it opens it, and takes the turn."}
  open-door: {role: open-door, glyph: "'", colour: c08a4a, description: Stays open.}
  stairs-down: {role: stairs-down, glyph: ">", colour: f4f0e0, description: Stand here and use enter_portal to descend.}
  portal: {role: portal, glyph: "O", colour: c880ff, description: "Stand here and use enter_portal to win, once its guardian is dead."}
