package dev.undercroft.views.affordances;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Trait;

/** How much the monsters in view can hurt, by the public numbers of their kinds. */
final class Threats {

  private Threats() {}

  static int distance(PlayerState player, SeenMonster monster) {
    return Math.max(Math.abs(player.x() - monster.x()), Math.abs(player.y() - monster.y()));
  }

  /** Whether two bad turns could kill. */
  static boolean grave(Knowledge known) {
    PlayerState player = known.player();
    Rules rules = known.ruleset().rules();
    int poison =
        player.statuses().containsKey(Status.POISONED) ? rules.damageFrom(Status.POISONED) : 0;
    int worstTurn =
        Math.max(poison, player.food() == 0 ? rules.number(RuleNumber.STARVE_DAMAGE) : 0);
    for (Status status : player.statuses().keySet()) {
      worstTurn += status == Status.POISONED ? 0 : rules.damageFrom(status);
    }
    for (SeenMonster monster : known.monsters()) {
      if (monster.awareness() == Awareness.HUNTING
          && (distance(player, monster) <= 2 || strikesFromAfar(monster))) {
        MonsterKind kind = monster.kind();
        worstTurn +=
            kind.mostActions()
                * rules.damage(
                    kind.attack(), player.defense(), rules.number(RuleNumber.DAMAGE_SPREAD));
      }
    }
    return player.hp() <= 2 * worstTurn;
  }

  static int turnsToReach(SeenMonster monster, Position tile) {
    return Fight.tileOf(monster).distance(tile)
        * MonsterKind.NORMAL_SPEED
        / Math.max(1, monster.kind().speed());
  }

  static boolean strikesFromAfar(SeenMonster monster) {
    return monster.kind().behaviours().stream().anyMatch(Behaviour.Shoots.class::isInstance);
  }

  /** Whether it can be expected to walk up to the player. */
  static boolean approaches(SeenMonster monster) {
    return monster.awareness() == Awareness.HUNTING
        && !monster.kind().has(Trait.ROOTED)
        && monster.kind().behaviours().stream()
            .noneMatch(
                behaviour ->
                    behaviour instanceof Behaviour.Shoots
                        || behaviour instanceof Behaviour.KeepsAway
                        || behaviour instanceof Behaviour.Summons);
  }
}
