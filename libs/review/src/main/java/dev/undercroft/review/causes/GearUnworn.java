package dev.undercroft.review.causes;

import static dev.undercroft.review.causes.Evidence.count;
import static dev.undercroft.review.causes.Evidence.number;
import static dev.undercroft.review.causes.Evidence.the;

import dev.undercroft.bots.memory.Belongings;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.review.Cause;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fights fought with a better weapon or better armour in the pack. */
final class GearUnworn implements Detector {
  /** Gear picked up in a fight may wait until the fight is over. */
  private static final int LEAST_TURNS = 20;

  private static final int LEAST_BLOWS = 5;

  /** The weapon or the armour. */
  private static final class Slot {
    final Span unworn = new Span();
    int blows;
    int points;
    String better = "";

    /** Notes the turn if the pack holds something better, and gives by how much, or 0. */
    int gain(PlayedTurn played, Category category, @Nullable SeenItem item) {
      ItemKind worn = item == null ? null : item.kind();
      // A bow in hand is a choice, and gear that is not identified cannot be compared.
      if (item != null && (worn == null || worn.category() != category)) {
        return 0;
      }
      ItemKind best = worn;
      for (SeenItem carried : played.pack()) {
        ItemKind kind = carried.kind();
        if (kind != null
            && kind.category() == category
            && Belongings.power(kind) > Belongings.power(best)) {
          best = kind;
        }
      }
      int gain = strength(best) - strength(worn);
      if (best == null || gain <= 0) {
        return 0;
      }
      unworn.add(played.turn());
      better = best.name();
      return gain;
    }

    private static int strength(@Nullable ItemKind gear) {
      return gear == null ? 0 : gear.category() == Category.ARMOR ? gear.defense() : gear.attack();
    }

    boolean worthTelling(boolean fatal) {
      return unworn.count() >= LEAST_TURNS && (fatal || blows >= LEAST_BLOWS);
    }
  }

  private final int leastDamage;
  private final Slot armor = new Slot();
  private final Slot weapon = new Slot();

  /** The damage that the better weapon would have added, by the monster's id. */
  private final Map<Integer, Integer> undealt = new HashMap<>();

  private int sparedSinceUnhurt;

  GearUnworn(Ruleset ruleset) {
    leastDamage = ruleset.rules().number(RuleNumber.LEAST_DAMAGE);
  }

  @Override
  public void see(PlayedTurn played, List<Event> events) {
    int defense = armor.gain(played, Category.ARMOR, played.player().armor());
    int attack = weapon.gain(played, Category.WEAPON, played.player().weapon());
    sparedSinceUnhurt = played.unhurt() ? 0 : sparedSinceUnhurt;
    for (Event event : events) {
      if (!(event instanceof Event.Hit hit)) {
        continue;
      }
      int spared = Math.min(defense, hit.damage() - leastDamage);
      if (spared > 0 && PlayedTurn.isBlowOnPlayer(hit)) {
        armor.blows++;
        armor.points += spared;
        sparedSinceUnhurt += spared;
      } else if (attack > 0 && hit.attacker() == Event.PLAYER && hit.blow() != Event.Blow.HARM) {
        weapon.blows++;
        weapon.points += attack;
        undealt.merge(hit.target(), attack, Integer::sum);
      }
    }
  }

  @Override
  public @Nullable Cause conclude(Finish finish) {
    boolean slain = finish.died() && !finish.killedByHunger();
    boolean armorFatal = slain && sparedSinceUnhurt >= Math.max(1, finish.shortfall());
    boolean weaponFatal = slain && wouldHaveKilledItsKiller(finish);
    List<String> sentences = new ArrayList<>();
    Span span = new Span();
    if (armor.worthTelling(armorFatal)) {
      span.cover(armor.unworn);
      sentences.add(
          "Carried better armour, such as "
              + the(armor.better)
              + ", for "
              + count(armor.unworn.count(), "turn")
              + ". Wearing it would have saved "
              + number(armor.points)
              + " hp.");
    }
    if (weapon.worthTelling(weaponFatal)) {
      span.cover(weapon.unworn);
      sentences.add(
          "Carried a better weapon, such as "
              + the(weapon.better)
              + ", for "
              + count(weapon.unworn.count(), "turn")
              + ". It would have added "
              + number(weapon.points)
              + " damage to "
              + count(weapon.blows, "blow")
              + ".");
    }
    boolean fatal =
        (armorFatal && armor.worthTelling(true)) || (weaponFatal && weapon.worthTelling(true));
    return sentences.isEmpty()
        ? null
        : CauseKind.GEAR_UNWORN.over(span, fatal, String.join(" ", sentences));
  }

  private boolean wouldHaveKilledItsKiller(Finish finish) {
    return finish.last().monsters().stream()
        .filter(
            monster -> finish.lastHits().stream().anyMatch(hit -> hit.attacker() == monster.id()))
        .anyMatch(monster -> undealt.getOrDefault(monster.id(), 0) >= monster.hp());
  }
}
