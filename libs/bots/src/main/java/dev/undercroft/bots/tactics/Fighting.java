package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Foe;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.bots.memory.Routes;
import dev.undercroft.bots.memory.Tile;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Trait;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Deals with the monsters that are after the player: where to stand, what to hold, whom to hit. */
public final class Fighting implements Tactic {
  private static final int CORRIDOR_WITHIN = 6;
  private static final int MOST_WAITS = 8;
  private static final int MOST_RETREATS = 12;
  private static final int MOST_CHARGES = 40;
  private static final int CHARGE_WITHIN = 24;

  private int waits;
  private int retreats;
  private int charges;

  @Override
  public Tactic copy() {
    Fighting copy = new Fighting();
    copy.waits = waits;
    copy.retreats = retreats;
    copy.charges = charges;
    return copy;
  }

  @Override
  public @Nullable Decision decide(Mind mind) {
    List<Foe> threats = mind.threats();
    if (threats.isEmpty()) {
      return null;
    }
    Foe target = mostUrgent(mind, threats);
    if (target == null) {
      return atADistance(mind, threats);
    }
    // Patience comes back only with a fight, so monsters that never arrive cannot hold the bot.
    waits = 0;
    retreats = 0;
    charges = 0;
    return handToHand(mind, target, threats);
  }

  /** Of those next to the player, the one whose death spares the most damage for each blow. */
  private static @Nullable Foe mostUrgent(Mind mind, List<Foe> threats) {
    Foe target = null;
    int most = -1;
    for (Foe foe : threats) {
      if (foe.tile().distance(mind.here()) == 1) {
        int urgency =
            100 * Odds.damageFrom(mind, foe) / Odds.blowsToKill(mind, mind.pack().weapon(), foe);
        if (urgency > most) {
          most = urgency;
          target = foe;
        }
      }
    }
    return target;
  }

  private static Decision handToHand(Mind mind, Foe foe, List<Foe> threats) {
    ItemKind held = mind.pack().weapon();
    ItemKind blade = mind.pack().best(Category.WEAPON);
    if (foe.slow()
        && !foe.justActed()
        && foe.hp() >= Odds.damageWith(mind, held, foe)
        && threats.stream()
            .allMatch(other -> other.slow() || other.tile().distance(mind.here()) > 1)) {
      Tile back =
          mind.here().neighbours().stream()
              .filter(
                  tile ->
                      Moves.safe(tile)
                          && mind.foes().stream()
                              .allMatch(other -> other.tile().distance(tile) > 1))
              .max(Comparator.comparingInt(Tile::exposure))
              .orElse(null);
      if (back != null) {
        return Moves.step(
            mind, back, "The " + foe.kind().name() + " strikes every other turn, and this is one.");
      }
    }
    if (blade != null
        && Odds.blowsToKill(mind, blade, foe) + 1 < Odds.blowsToKill(mind, held, foe)) {
      return Moves.equip(blade, "This is close work.");
    }
    Decision shot = Archery.shoot(mind, foe);
    return shot != null
        ? shot
        : Moves.step(mind, foe.tile(), "Fighting the " + foe.kind().name() + ".");
  }

  private @Nullable Decision atADistance(Mind mind, List<Foe> threats) {
    Foe nearest = threats.get(0);
    int distance = nearest.tile().distance(mind.here());
    ItemKind blade = mind.pack().best(Category.WEAPON);
    if (distance <= 1 + nearest.kind().mostActions()
        && !nearest.shoots()
        && nearest.closingIn()
        && blade != null
        && Odds.blowsToKill(mind, blade, nearest)
            < Odds.blowsToKill(mind, mind.pack().weapon(), nearest)) {
      return Moves.equip(blade, "The " + nearest.kind().name() + " is nearly on me.");
    }
    Decision decision = fallBack(mind, threats);
    for (int i = 0; decision == null && i < threats.size(); i++) {
      decision = Archery.shoot(mind, threats.get(i));
    }
    if (decision == null
        && (distance * 100 >= 4 * nearest.kind().speed() || !nearest.closingIn())) {
      decision = Archery.draw(mind, nearest);
    }
    if (decision != null) {
      return decision;
    }
    Foe shooter = threats.stream().filter(Foe::shoots).findFirst().orElse(null);
    if (nearest.closingIn()
        && (shooter == null || (distance <= 3 && !nearest.shoots()))
        && ++waits <= MOST_WAITS) {
      return Moves.waitHere("Letting the " + nearest.kind().name() + " come, to strike first.");
    }
    return shooter == null || ++charges > MOST_CHARGES ? null : charge(mind, shooter);
  }

  private static @Nullable Decision charge(Mind mind, Foe shooter) {
    Routes routes = Moves.careful(mind);
    Tile goal = routes.nearest(shooter.tile()::equals, CHARGE_WITHIN);
    return goal == null
        ? null
        : Moves.toward(mind, routes, goal, "Closing on the " + shooter.kind().name() + ".");
  }

  /** A corridor lets a crowd come only one at a time. */
  private @Nullable Decision fallBack(Mind mind, List<Foe> threats) {
    if (retreats >= MOST_RETREATS
        || threats.size() < 2
        || threats.stream().filter(foe -> foe.closingIn() && !foe.shoots()).count() < 2
        || threats.stream().anyMatch(foe -> foe.kind().has(Trait.BOSS))) {
      return null;
    }
    Routes routes = Moves.careful(mind);
    Tile corridor = null;
    for (int sides = 2; corridor == null && sides <= 4; sides++) {
      int most = sides;
      corridor =
          routes.nearest(
              tile ->
                  tile.exposure() <= most
                      && tile.ground() == Role.FLOOR
                      && Moves.safe(tile)
                      && threats.stream()
                          .allMatch(
                              foe ->
                                  foe.tile().distance(tile) * 100
                                      > routes.cost(tile) * foe.kind().speed()),
              CORRIDOR_WITHIN);
    }
    if (corridor == null || corridor.equals(mind.here())) {
      return null;
    }
    retreats++;
    return Moves.toward(
        mind, routes, corridor, "Backing into a corridor, where they come one at a time.");
  }
}
