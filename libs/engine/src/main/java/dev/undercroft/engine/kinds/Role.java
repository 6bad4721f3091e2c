package dev.undercroft.engine.kinds;

/**
 * What a kind of terrain does. Boulders, rocks and gems are props, which stand on a tile and can
 * move. A new role goes last, so that released ones keep their ordinals.
 */
public enum Role {
  FLOOR(Step.WALK),
  WALL(Step.BLOCKED),
  /** Passes sight but not steps or arrows. */
  WINDOW(Step.BLOCKED),
  /** Opens when bumped, which takes the turn. */
  DOOR(Step.OPEN),
  OPEN_DOOR(Step.WALK),
  /** Opens when bumped with a key in the pack. Any key fits, and is used up. */
  LOCKED_DOOR(Step.UNLOCK),
  /** Bars that pass sight. A floor's gates open for good once all its buttons hold a boulder. */
  GATE(Step.BLOCKED),
  BUTTON(Step.WALK),
  /** A step into dirt digs it away and moves there. */
  DIRT(Step.DIG),
  STAIRS_DOWN(Step.WALK),
  STAIRS_UP(Step.WALK),
  /** Entering it wins the game. */
  PORTAL(Step.WALK),
  /** Shows its sign to whoever sees the tile, and springs once. Monsters step over it. */
  TRAP(Step.SPRING),
  /** A standing lamp. It blocks steps; a bump lights it. */
  LAMP(Step.TOGGLE_LAMP),
  /** A bump puts it out. */
  LIT_LAMP(Step.TOGGLE_LAMP),

  /** Pushed north, south, east or west onto free ground. An attack smashes it. */
  BOULDER(Step.PUSH),
  /** Falls south, rolls off rocks and gems, and is pushed east or west. An attack smashes it. */
  ROCK(Step.PUSH),
  /** Falls like a rock. A step onto it collects it. */
  GEM(Step.COLLECT),
  /** A bump pulls it, which moves the gates that its trial wires to it. */
  LEVER(Step.PULL),
  /** A gate that a lever has opened, and can shut again. */
  RAISED_GATE(Step.WALK);

  private final Step step;

  Role(Step step) {
    this.step = step;
  }

  /** What a step does to a tile whose prop, or else whose terrain, has this role. */
  public Step step() {
    return step;
  }

  public boolean isProp() {
    return this == BOULDER || this == ROCK || this == GEM;
  }

  public boolean blocksSight() {
    return this == WALL || this == DOOR || this == LOCKED_DOOR;
  }

  /** Whether a creature can stand on it as it is. */
  public boolean walkable() {
    return step == Step.WALK || step == Step.SPRING;
  }

  /** Whether a boulder or rock can be pushed onto it. */
  public boolean bearsProps() {
    return this == FLOOR || this == BUTTON || this == OPEN_DOOR;
  }

  /** Whether a prop may be pushed by this offset at all. */
  public boolean slides(int dx, int dy) {
    return this == BOULDER
        ? Math.abs(dx) + Math.abs(dy) == 1
        : this == ROCK && Math.abs(dx) == 1 && dy == 0;
  }

  /** Whether gravity moves it. */
  public boolean falls() {
    return this == ROCK || this == GEM;
  }
}
