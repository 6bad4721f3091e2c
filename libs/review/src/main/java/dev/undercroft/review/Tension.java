package dev.undercroft.review;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Status;
import java.util.List;
import java.util.Map;

/**
 * A quick guess at the damage to come, as a percentage of the player's hit points. It only steers
 * where tries are spent, and no reported chance comes from it.
 */
final class Tension {
  /** Below this, a position is not worth a try. */
  static final int CALM = 50;

  static final int MOST = 300;

  private static final int LONGEST_FIGHT = 6;

  private Tension() {}

  static int of(Knowledge known) {
    PlayerState player = known.player();
    if (player.hp() <= 0) {
      return MOST;
    }
    Rules rules = known.ruleset().rules();
    // Whatever is round the corner may take a sixth of the player's health.
    long damage = player.maxHp() / 6;
    List<SeenMonster> monsters = known.monsters();
    for (SeenMonster monster : monsters) {
      damage += fight(rules, player, monster);
    }
    if (!monsters.isEmpty() && nearMarks(known, player)) {
      damage += player.maxHp() / 2;
    }
    for (Map.Entry<Status, Integer> status : player.statuses().entrySet()) {
      damage += (long) rules.damageFrom(status.getKey()) * status.getValue();
    }
    if (player.food() >= 0 && player.food() < Review.HORIZON) {
      damage +=
          (long) (Review.HORIZON - player.food())
              * rules.number(RuleNumber.STARVE_DAMAGE)
              / rules.number(RuleNumber.STARVE_EVERY)
              / 2;
    }
    return (int) Math.min(MOST, 100 * damage / player.hp());
  }

  private static long fight(Rules rules, PlayerState player, SeenMonster monster) {
    MonsterKind kind = monster.kind();
    int dealt = rules.damage(player.attack(), kind.defense(), 0);
    int blows = Math.min(LONGEST_FIGHT, (monster.hp() + dealt - 1) / dealt);
    int taken = rules.damage(kind.attack(), player.defense(), 0) + kind.onHit().size();
    long cost = (long) blows * taken * kind.speed() / MonsterKind.NORMAL_SPEED;
    return monster.awareness() == Awareness.HUNTING ? Math.max(cost, taken) : cost / 3;
  }

  private static boolean nearMarks(Knowledge known, PlayerState player) {
    for (Direction way : Direction.ALL) {
      if (known.threatened(player.x() + way.dx(), player.y() + way.dy())) {
        return true;
      }
    }
    return known.threatened(player.x(), player.y());
  }
}
