package dev.undercroft.engine.kinds;

/** What a kind of terrain does. The last three are props, which stand on a tile and can move. */
public enum Role {
  FLOOR,
  WALL,
  /** Passes sight but not steps or arrows. */
  WINDOW,
  /** Opens when bumped, which takes the turn. */
  DOOR,
  OPEN_DOOR,
  /** Opens when bumped with a key in the pack. Any key fits, and is used up. */
  LOCKED_DOOR,
  /** Bars that pass sight. A floor's gates open for good once all its buttons hold a boulder. */
  GATE,
  BUTTON,
  /** A step into dirt digs it away and moves there. */
  DIRT,
  STAIRS_DOWN,
  STAIRS_UP,
  /** Entering it wins the game. */
  PORTAL,
  /** Shows its sign to whoever sees the tile, and springs once. Monsters step over it. */
  TRAP,
  /** A standing lamp. It blocks steps; a bump lights it. */
  LAMP,
  /** A bump puts it out. */
  LIT_LAMP,
  /** Pushed north, south, east or west onto free ground. An attack smashes it. */
  BOULDER,
  /** Falls south, rolls off rocks and gems, and is pushed east or west. An attack smashes it. */
  ROCK,
  /** Falls like a rock. A step onto it collects it. */
  GEM;

  public boolean isProp() {
    return this == BOULDER || this == ROCK || this == GEM;
  }

  public boolean blocksSight() {
    return this == WALL || this == DOOR || this == LOCKED_DOOR;
  }

  /** Whether a creature can stand on it as it is. */
  public boolean walkable() {
    return switch (this) {
      case FLOOR, OPEN_DOOR, BUTTON, STAIRS_DOWN, STAIRS_UP, PORTAL, TRAP -> true;
      default -> false;
    };
  }

  /** Whether a boulder or rock can be pushed onto it. */
  public boolean bearsProps() {
    return this == FLOOR || this == BUTTON || this == OPEN_DOOR;
  }
}
