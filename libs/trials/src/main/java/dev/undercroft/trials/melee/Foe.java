package dev.undercroft.trials.melee;

import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.MonsterKind;

/**
 * A kind of monster, as far as a fight needs it.
 *
 * @param range how far it shoots, or 0
 * @param blow the damage of the blow that it winds up over the tiles around it, or 0
 */
record Foe(String name, int hp, int attack, int range, int blow) {
  static Foe of(MonsterKind kind) {
    int range = 0;
    int blow = 0;
    for (Behaviour behaviour : kind.behaviours()) {
      if (behaviour instanceof Behaviour.Shoots shoots) {
        range = shoots.range();
      } else if (behaviour instanceof Behaviour.WindsUp windsUp) {
        blow = windsUp.damage();
      }
    }
    return new Foe(kind.name(), kind.hp(), kind.attack(), range, blow);
  }

  /** All that sets it apart, for a trial's brief. */
  String rule() {
    if (blow > 0) {
      return "The "
          + name
          + " has no ordinary hit. If you are on one of the 8 tiles around it, diagonals included, it winds up instead of stepping, and those tiles are marked (X). Its next action, if it still lives, is a blow of "
          + blow
          + " to everyone who is on them then, monsters too.";
    }
    String hit = "Each " + name + " hits for " + attack + ".";
    return range == 0
        ? hit
        : hit
            + " If you are 2 to "
            + range
            + " tiles from it in its row or column, with no wall or monster between, it shoots you for "
            + attack
            + " instead of stepping.";
  }
}
