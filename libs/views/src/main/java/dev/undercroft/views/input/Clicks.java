package dev.undercroft.views.input;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.views.affordances.Affordance;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.scene.Bearing;
import java.util.List;
import java.util.Optional;

/** A click does the obvious thing with a tile: strike it, use it, or walk there. */
final class Clicks {
  private Clicks() {}

  static Choice read(Position tile, Knowledge known, Affordances affordances) throws Unreadable {
    PlayerState player = known.player();
    Bearing bearing = Bearing.of(player, tile);
    if (known.terrain(tile.x(), tile.y()) == null) {
      throw new Unreadable("you know nothing of that tile");
    }
    if (bearing.distance() == 0) {
      return Choice.of(
          affordances.find("pickup").isPresent() && !known.items(tile.x(), tile.y()).isEmpty()
              ? Action.PICKUP
              : onAnExit(known) ? Action.ENTER_PORTAL : Action.WAIT);
    }
    SeenMonster monster = known.monster(tile.x(), tile.y());
    String at = tile.x() + "," + tile.y();
    List<String> ids =
        monster != null
            ? List.of(
                "attack:" + bearing.direction(),
                "shoot:" + bearing.direction(),
                "fight:" + monster.id())
            : List.of(
                "move:" + bearing.direction(),
                "take:" + at,
                "unlock:" + at,
                "light:" + at,
                "douse:" + at,
                "goto:" + at);
    for (String id : ids) {
      Optional<Affordance> found =
          affordances.find(id).filter(choice -> tile.equals(choice.target()));
      if (found.isPresent()) {
        return Choice.of(found.get());
      }
    }
    throw new Unreadable(affordances.whyNot("goto:" + at));
  }

  static boolean onAnExit(Knowledge known) {
    PlayerState player = known.player();
    Role role = requireNonNull(known.terrain(player.x(), player.y())).role();
    return role == Role.STAIRS_DOWN || role == Role.STAIRS_UP || role == Role.PORTAL;
  }
}
