package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Belongings;
import dev.undercroft.bots.memory.Foe;
import dev.undercroft.bots.memory.Lore;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.bots.memory.Routes;
import dev.undercroft.bots.memory.Tile;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.RuleSwitch;
import dev.undercroft.engine.kinds.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spends potions and scrolls when a fight would otherwise be lost. */
public final class Rescue implements Tactic {
  private static final int STAIRS_WITHIN = 5;

  /** A burst's work shows in the next few turns, so a second one waits. */
  private static final int BURST_PAUSE = 5;

  private int burstAt = -BURST_PAUSE;

  @Override
  public Tactic copy() {
    Rescue copy = new Rescue();
    copy.burstAt = burstAt;
    return copy;
  }

  @Override
  public @Nullable Decision decide(Mind mind) {
    int hp = mind.player().hp();
    int worst = Odds.worstTurn(mind);
    List<Foe> near = within(3, mind);
    int price = priceOf(mind, near);
    boolean dying =
        worst >= hp
            || (worst * 2 >= hp && price >= hp)
            || (worst > 0 && mind.healthPercent() <= 25);
    Decision decision = price * 4 >= hp * 3 ? turnTheTide(mind, near) : null;
    if (dying && (decision == null || worst >= hp)) {
      decision = lastResort(mind, near);
    }
    if (decision == null
        && near.isEmpty()
        && mind.is(Status.BURNING)
        && mind.lore().rules().on(RuleSwitch.WAITING_PUTS_OUT_FIRE)) {
      return Moves.waitHere("Beating out the flames.");
    }
    return decision;
  }

  private static List<Foe> within(int distance, Mind mind) {
    List<Foe> threats = mind.threats();
    int count = 0;
    while (count < threats.size() && threats.get(count).tile().distance(mind.here()) <= distance) {
      count++;
    }
    return threats.subList(0, count);
  }

  /** Those that wait their turn keep striking while the first are fought. */
  private static int priceOf(Mind mind, List<Foe> foes) {
    int total = 0;
    for (Foe foe : foes) {
      total += Odds.cost(mind, foe);
    }
    return total * (foes.size() + 1) / 2;
  }

  private @Nullable Decision turnTheTide(Mind mind, List<Foe> near) {
    if (near.isEmpty()) {
      return null;
    }
    ItemKind haste = mind.pack().find(kind -> Lore.grants(kind, Status.HASTED));
    if (haste != null && !mind.is(Status.HASTED)) {
      return Moves.use(haste, "This fight is close, so I want to be quick.");
    }
    ItemKind burst = mind.pack().find(kind -> bites(kind, near));
    if (burst == null || mind.turn() - burstAt < BURST_PAUSE) {
      return null;
    }
    burstAt = mind.turn();
    return Moves.use(burst, "Too much to face with a blade alone.");
  }

  private static boolean bites(ItemKind kind, List<Foe> foes) {
    Effect.Burst burst = Lore.effect(kind, Effect.Burst.class);
    return burst != null
        && burst.effects().stream()
            .anyMatch(
                effect ->
                    !(effect instanceof Effect.Inflict inflict)
                        || foes.stream()
                            .anyMatch(foe -> !foe.kind().immunities().contains(inflict.status())));
  }

  private static @Nullable Decision lastResort(Mind mind, List<Foe> near) {
    Belongings pack = mind.pack();
    if (near.size() == 1
        && near.get(0).tile().distance(mind.here()) == 1
        && !mind.is(Status.POISONED)
        && near.get(0).hp() < Odds.damageWith(mind, pack.weapon(), near.get(0))) {
      return null;
    }
    int missing = mind.player().maxHp() - mind.player().hp();
    ItemKind cure =
        pack.find(
            kind ->
                kind.category() == Category.POTION
                    && Lore.healing(kind) > 0
                    && (missing >= Lore.healing(kind) || mind.healthPercent() <= 50));
    if (cure != null) {
      return Moves.use(cure, "I am close to death.");
    }
    if (near.isEmpty() || mind.healthPercent() > 50) {
      return null;
    }
    if (mind.here().ground() == Role.STAIRS_DOWN) {
      return new Decision(Action.ENTER_PORTAL, "Escaping down the stairs.");
    }
    ItemKind escape = pack.withEffect(Effect.Teleport.class);
    if (escape != null) {
      return Moves.use(escape, "Anywhere is better than here.");
    }
    Routes routes = Moves.careful(mind);
    Tile stairs = routes.nearest(tile -> tile.ground() == Role.STAIRS_DOWN, STAIRS_WITHIN);
    if (stairs != null) {
      return Moves.toward(mind, routes, stairs, "Running for the stairs.");
    }
    return pack.unknown().isEmpty()
        ? null
        : Moves.use(pack.unknown().get(0), "Nothing left to lose: trying it.");
  }
}
