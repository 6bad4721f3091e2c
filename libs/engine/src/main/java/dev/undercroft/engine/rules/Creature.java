package dev.undercroft.engine.rules;

import dev.undercroft.engine.kinds.Status;

/** What the player and monsters have in common. */
abstract sealed class Creature permits Player, Monster {
  int x;
  int y;
  int hp;

  /** The turns left of each status, a byte for each. */
  long statuses;

  Creature(int x, int y, int hp) {
    this.x = x;
    this.y = y;
    this.hp = hp;
  }

  Creature(Creature other) {
    this(other.x, other.y, other.hp);
    statuses = other.statuses;
  }

  abstract int maxHp();

  abstract int defense();

  final boolean alive() {
    return hp > 0;
  }

  final boolean has(Status status) {
    return turnsOf(status) > 0;
  }

  final int turnsOf(Status status) {
    return (int) (statuses >>> shift(status)) & 0xff;
  }

  final void setTurns(Status status, int turns) {
    statuses =
        (statuses & ~(0xffL << shift(status)))
            | ((long) Math.min(turns, Status.MAX_TURNS) << shift(status));
  }

  final int distance(int toX, int toY) {
    return Math.max(Math.abs(x - toX), Math.abs(y - toY));
  }

  @SuppressWarnings("EnumOrdinal")
  private static int shift(Status status) {
    return status.ordinal() * Byte.SIZE;
  }
}
