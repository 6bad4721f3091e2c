package dev.undercroft.engine.rules;

import dev.undercroft.engine.kinds.Status;
import java.util.ArrayList;
import java.util.List;

/**
 * Standing facts for clients that can read nothing but messages. Bots may match on them, so a
 * released wording stays.
 */
final class Hints {
  private Hints() {}

  static List<String> of(World world) {
    if (world.over()) {
      return List.of();
    }
    Player player = world.player;
    List<String> hints = new ArrayList<>(0);
    switch (world.floor.ground.role(player.x, player.y)) {
      case STAIRS_DOWN -> hints.add("You stand on the stairs down. Use enter_portal to descend.");
      case STAIRS_UP -> hints.add("You stand on the stairs up. Use enter_portal to climb.");
      case PORTAL -> hints.add("You stand on the portal. Use enter_portal to win.");
      default -> {}
    }
    for (int i = 0; player.statuses.any() && i < Status.ALL.size(); i++) {
      if (player.has(Status.ALL.get(i))) {
        hints.add("You are " + Status.ALL.get(i).word() + ".");
      }
    }
    if (world.rules.hungry(player.food)) {
      hints.add(player.food == 0 ? "You are starving." : "You are hungry.");
    }
    if (world.floor.heading.dark()) {
      hints.add("This floor is dark.");
    }
    if (player.lampLit) {
      hints.add("Your lamp is lit.");
    }
    return hints;
  }
}
