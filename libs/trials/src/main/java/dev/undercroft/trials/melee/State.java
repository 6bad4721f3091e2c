package dev.undercroft.trials.melee;

/**
 * A moment of a fight, packed in a {@code long}. From the lowest bit: the player's hit points (6
 * bits) and tile (6), whether a blow is wound up (1), and each monster's tile (6) and hit points
 * (2). A dead monster's bits are all 0.
 */
final class State {
  /** Any state in which the player is dead. */
  static final long LOST = 0;

  static final int MOST_HP = 63;

  private static final int FIELD = 63;
  private static final int PLAYER = 6;
  private static final long WOUND_UP = 1L << 12;
  private static final int MONSTERS = 13;
  private static final int MONSTER_BITS = 8;
  private static final int MONSTER_HP = 6;

  private State() {}

  /** With no monster. */
  static long of(int player, int hp) {
    return (long) player << PLAYER | hp;
  }

  static int hp(long state) {
    return (int) state & FIELD;
  }

  static long withHp(long state, int hp) {
    return (state & ~FIELD) | hp;
  }

  static int player(long state) {
    return (int) (state >>> PLAYER) & FIELD;
  }

  static long withPlayer(long state, int tile) {
    return (state & ~(FIELD << PLAYER)) | (long) tile << PLAYER;
  }

  static boolean woundUp(long state) {
    return (state & WOUND_UP) != 0;
  }

  static long withWoundUp(long state, boolean woundUp) {
    return woundUp ? state | WOUND_UP : state & ~WOUND_UP;
  }

  static int tileOf(long state, int monster) {
    return (int) (state >>> shift(monster)) & FIELD;
  }

  static int hpOf(long state, int monster) {
    return (int) (state >>> (shift(monster) + MONSTER_HP)) & 3;
  }

  /** There is room for six monsters, of up to 3 hit points. */
  static long withMonster(long state, int monster, int tile, int hp) {
    long bits = hp <= 0 ? 0 : hp << MONSTER_HP | tile;
    return (state & ~(0xffL << shift(monster))) | bits << shift(monster);
  }

  static boolean won(long state) {
    return state != LOST && state >>> MONSTERS == 0;
  }

  private static int shift(int monster) {
    return MONSTERS + MONSTER_BITS * monster;
  }
}
