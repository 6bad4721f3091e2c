package dev.undercroft.engine.rules;

/** What a game costs the machine, so that a server can refuse work before it is done. */
final class Costs {
  // Sizes in bytes, with compressed pointers.
  private static final int GAME = 2_000;
  private static final int MONSTER = 110;
  private static final int THING = 56;

  /**
   * The bit grids of a floor: three of its ground, three of the player's memory, and three more.
   */
  private static final int GRIDS = 9;

  // A turn and its observation, in nanoseconds.
  private static final int TURN = 10_000;
  private static final int MONSTER_TURN = 500;
  private static final int TILE_SHOWN = 150;

  private Costs() {}

  static int weight(World world) {
    Floor floor = world.floor;
    int grid = floor.light.weight();
    int things = floor.items.size() + floor.loose.size() + floor.memory.outdated.size();
    long weight = GAME + floor.ground.tileBytes() + (long) GRIDS * grid + (long) things * THING;
    // A monster's map grows as it walks, and one long input can make it as large as the floor.
    weight += (long) floor.monsters.size() * (MONSTER + grid);
    return (int) Math.min(Integer.MAX_VALUE, weight + world.leftFloorsWeight());
  }

  static int packedWeight(int monsters, int things) {
    return GAME / 4 + monsters * MONSTER + things * THING;
  }

  static int turnMicros(World world) {
    Floor floor = world.floor;
    long shown = world.options.allVisible() ? (long) floor.ground.width * floor.ground.height : 0;
    long actors = (long) floor.monsters.size() + floor.loose.size();
    return (int) ((TURN + actors * MONSTER_TURN + shown * TILE_SHOWN) / 1_000);
  }
}
