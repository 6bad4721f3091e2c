package dev.undercroft.engine.rules;

import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Deed;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;

/** Boulders on all of a floor's buttons open its gates, or win a Sokoban level. */
final class Buttons {
  private Buttons() {}

  static void press(World world) {
    Floor floor = world.floor;
    if (!world.pushed || floor.buttons.isEmpty() || floor.gatesOpen) {
      return;
    }
    int held = 0;
    for (Position button : floor.buttons) {
      Terrain prop = floor.ground.prop(button.x(), button.y());
      held += prop != null && prop.role() == Role.BOULDER ? 1 : 0;
    }
    if (held > floor.mostButtonsHeld) {
      floor.mostButtonsHeld = held;
      world.note(Notice.BUTTON_PRESSED);
      world.did(Deed.PRESS_BUTTON);
    }
    if (held == floor.buttons.size()) {
      openGates(world);
    }
  }

  private static void openGates(World world) {
    world.floor.gatesOpen = true;
    if (world.options.winOnButtons()) {
      Stairs.win(world);
      return;
    }
    world
        .floor
        .ground
        .find(Role.GATE)
        .forEach(gate -> world.setTerrain(gate.x(), gate.y(), Role.OPEN_DOOR));
    // The player is told, so gates out of sight are remembered as open.
    world.floor.memory.replace(Role.GATE, world.ruleset.terrain(Role.OPEN_DOOR));
    world.note(Notice.GATES_OPENED);
    world.did(Deed.OPEN_GATES);
  }
}
