package dev.undercroft.views.scene;

import dev.undercroft.engine.Event;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Stage;
import java.util.HashSet;
import java.util.Set;

/** The tiles that the player can see will be struck after the next action. */
public final class Hazards {
  private final Knowledge known;
  private final Set<Position> underFalling = new HashSet<>();

  private Hazards(Knowledge known) {
    this.known = known;
    for (Event event : known.events()) {
      if (event instanceof Event.PropMoved moved
          && moved.prop().role().falls()
          && known.ruleset().rules().has(Stage.ROCKS_FALL)) {
        underFalling.add(new Position(moved.toX(), moved.toY() + 1));
      }
    }
  }

  public static Hazards of(Knowledge known) {
    return new Hazards(known);
  }

  public boolean at(int x, int y) {
    return known.threatened(x, y) || fallsOn(x, y);
  }

  boolean fallsOn(int x, int y) {
    return !underFalling.isEmpty()
        && underFalling.contains(new Position(x, y))
        && known.prop(x, y - 1) != null;
  }
}
