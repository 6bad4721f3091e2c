package dev.undercroft.bots.tactics;

import dev.undercroft.bots.memory.Foe;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Status;
import org.jspecify.annotations.Nullable;

/** What a fight is likely to cost. */
final class Odds {
  private Odds() {}

  static int damageFrom(Mind mind, Foe foe) {
    return mind.lore().rules().damage(foe.kind().attack(), mind.player().defense(), 0)
        + foe.kind().onHit().size();
  }

  static int damageWith(Mind mind, @Nullable ItemKind weapon, Foe foe) {
    return mind.lore()
        .rules()
        .damage(
            mind.pack().strength() + (weapon == null ? 0 : weapon.attack()),
            foe.kind().defense(),
            0);
  }

  static int blowsToKill(Mind mind, @Nullable ItemKind weapon, Foe foe) {
    int damage = damageWith(mind, weapon, foe);
    int surprise = foe.alert() ? 0 : damage * (mind.lore().ruleset().hero().ambushMultiplier() - 1);
    return Math.max(1, (foe.hp() - surprise + damage - 1) / damage);
  }

  /** The hit points that killing it would take. A slow one can be danced around. */
  static int cost(Mind mind, Foe foe) {
    int blows = blowsToKill(mind, mind.pack().best(Category.WEAPON), foe);
    return (blows - 1) * damageFrom(mind, foe) * (foe.slow() ? 25 : foe.kind().speed()) / 100;
  }

  /** The most that the monsters in reach could do before the player's next action. */
  static int worstTurn(Mind mind) {
    Rules rules = mind.lore().rules();
    int total = 0;
    for (Foe foe : mind.threats()) {
      int actions = foe.kind().mostActions();
      int distance = foe.tile().distance(mind.here());
      int blows =
          foe.shoots() && foe.tile().inLineWith(mind.here())
              ? 1
              : Math.max(0, actions - (distance - 1));
      total += blows * (damageFrom(mind, foe) + rules.number(RuleNumber.DAMAGE_SPREAD));
    }
    for (Status status : mind.statuses()) {
      total += rules.damageFrom(status);
    }
    return total;
  }
}
