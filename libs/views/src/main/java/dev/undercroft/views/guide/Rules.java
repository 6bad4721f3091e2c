package dev.undercroft.views.guide;

import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.Hero;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Trait;
import java.util.ArrayList;
import java.util.List;

/** The rules in sentences. A ruleset is told only of the mechanics that it has. */
final class Rules {
  private final Ruleset ruleset;
  private final List<String> lines = new ArrayList<>();

  private Rules(Ruleset ruleset) {
    this.ruleset = ruleset;
  }

  static String goal(Ruleset ruleset) {
    int achievements = ruleset.achievements().stream().mapToInt(Achievement::points).sum();
    return "Go down through "
        + ruleset.floors().size()
        + " floors and enter the portal on the last, alive. The score is out of 100: "
        + ruleset.scoring().depth()
        + " for depth, "
        + ruleset.scoring().victory()
        + " for victory"
        + (achievements > 0 ? ", " + achievements + " for achievements." : ".");
  }

  static List<String> of(Ruleset ruleset) {
    Rules rules = new Rules(ruleset);
    rules.basics();
    rules.survival();
    rules.terrain();
    return rules.lines;
  }

  private void basics() {
    Hero hero = ruleset.hero();
    lines.add(
        "Each action takes a turn, even one that fails; then the monsters act. The game ends at turn "
            + ruleset.turnCap()
            + ".");
    lines.add(
        "x grows east and y grows south. You move in eight directions and see "
            + Ruleset.SIGHT_RADIUS
            + " tiles. Moving into a monster attacks it, and into a door opens it.");
    lines.add(
        "You start with "
            + hero.hp()
            + " hp, attack "
            + hero.attack()
            + " and defense "
            + hero.defense()
            + ". A blow does attack minus defense, give or take 1, and at least 1.");
    lines.add(
        "The pack holds "
            + hero.packSize()
            + " items; gold takes no room. Weapons and armor work only when equipped.");
    when(
        hero.ambushMultiplier() > 1,
        "A blow on a monster that is asleep or unaware counts "
            + hero.ambushMultiplier()
            + " times. Monsters hear steps and fights.");
    when(
        !hero.levels().isEmpty(),
        "Kills give experience. Each level adds "
            + hero.hpPerLevel()
            + " hp, and every second one 1 attack.");
    when(
        ruleset.items().stream().anyMatch(item -> item.category() == Category.BOW),
        "An equipped bow shoots along the eight directions and needs no arrows.");
    when(
        ruleset.items().stream().anyMatch(ItemKind::disguised),
        "Potions and scrolls look different in each game until you use or identify one. Some harm you.");
    when(
        ruleset.monsters().stream()
            .flatMap(kind -> kind.behaviours().stream())
            .anyMatch(Behaviour.WindsUp.class::isInstance),
        "A wound-up blow lands on the marked tiles (X) after your next action, whatever your armor. Step off them.");
    when(
        ruleset.monsters().stream().anyMatch(kind -> kind.has(Trait.SEALS_PORTAL)),
        "The portal is sealed while its guardian lives.");
  }

  private void survival() {
    Hero hero = ruleset.hero();
    lines.add(
        hero.regenerateEvery() > 0
            ? "You regain 1 hp every " + hero.regenerateEvery() + " turns."
            : "Wounds do not heal with time.");
    when(
        hero.food() > 0,
        "Food starts at "
            + hero.food()
            + " and falls by 1 a turn. At 0 you starve and stop healing.");
    when(
        ruleset.monsters().stream().anyMatch(kind -> !kind.onHit().isEmpty()),
        "Poison costs 1 hp a turn and stops healing. Burning costs 2 until you wait a turn. Confusion sends half your steps astray.");
    when(
        ruleset.floors().stream().anyMatch(FloorPlan::dark),
        "On a dark floor you see "
            + Ruleset.DARK_SIGHT_RADIUS
            + " tiles and whatever is lit. Your lamp burns 1 oil a turn; darkness hides you.");
  }

  private void terrain() {
    when(has(Role.LOCKED_DOOR), "Any key opens a locked door, and is used up.");
    when(has(Role.TRAP), "Traps are visible, and spring once when you step on them.");
    when(has(Role.LAMP), "Moving into a standing lamp lights it or puts it out.");
    when(
        has(Role.BOULDER),
        "Boulders are pushed north, south, east or west, never pulled. A boulder on every button opens the floor's gates. An attack smashes one.");
    when(
        has(Role.ROCK),
        "Moving into dirt digs it. Rocks and gems fall south a tile a turn, roll off each other, and crush what they fall on. Step onto a gem to collect it.");
  }

  private boolean has(Role role) {
    return ruleset.terrains().stream().anyMatch(terrain -> terrain.role() == role);
  }

  private void when(boolean applies, String rule) {
    if (applies) {
      lines.add(rule);
    }
  }
}
