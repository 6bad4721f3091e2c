package dev.undercroft.engine.rules;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;

/** Short ways to write the actions that take an argument. */
final class Actions {
  private Actions() {}

  static Action move(Direction way) {
    return new Action.Move(way);
  }

  static Action attack(Direction way) {
    return new Action.Attack(way);
  }

  static Action shoot(Direction way, int distance) {
    return new Action.RangedAttack(way, distance);
  }

  static Action use(String item) {
    return new Action.Use(item);
  }

  static Action equip(String item) {
    return new Action.Equip(item);
  }

  static Action drop(String item) {
    return new Action.Drop(item);
  }
}
