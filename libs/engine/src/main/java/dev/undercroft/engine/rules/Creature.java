package dev.undercroft.engine.rules;

import dev.undercroft.engine.kinds.Status;

/** What the player and monsters have in common. */
abstract sealed class Creature permits Player, Monster {
  int x;
  int y;
  int hp;

  StatusTimers statuses = StatusTimers.NONE;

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
    return statuses.get(number(status));
  }

  final void setTurns(Status status, int turns) {
    statuses = statuses.with(number(status), Math.min(turns, Status.MAX_TURNS));
  }

  final int distance(int toX, int toY) {
    return Math.max(Math.abs(x - toX), Math.abs(y - toY));
  }

  @SuppressWarnings("EnumOrdinal")
  private static int number(Status status) {
    return status.ordinal();
  }
}
