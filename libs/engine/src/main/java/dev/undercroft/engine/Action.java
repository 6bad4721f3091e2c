package dev.undercroft.engine;

/** One of the nine things that a player can do with a turn. */
public sealed interface Action {
  Action WAIT = new Wait();
  Action PICKUP = new Pickup();
  Action ENTER_PORTAL = new EnterPortal();

  record Move(Direction direction) implements Action {}

  record Attack(Direction direction) implements Action {}

  record RangedAttack(Direction direction, int distance) implements Action {}

  /** The item is named as in the pack: lower case, with hyphens. */
  record Drop(String item) implements Action {}

  record Use(String item) implements Action {}

  record Equip(String item) implements Action {}

  record Wait() implements Action {}

  record Pickup() implements Action {}

  record EnterPortal() implements Action {}
}
