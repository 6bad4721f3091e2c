package dev.undercroft.views.guide;

import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.FloorPlan;
import dev.undercroft.engine.kinds.Hero;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.RuleSwitch;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Stage;
import dev.undercroft.engine.kinds.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The rules in sentences. A ruleset is told of the mechanics that it has, and of every rule that it
 * changes from the default.
 */
final class RuleText {
  private final Ruleset ruleset;
  private final Rules rules;
  private final Track track;
  private final List<String> lines = new ArrayList<>();

  /** The numbers and stages that the lines so far have told of. */
  private final Set<Enum<?>> told = new HashSet<>();

  private RuleText(Ruleset ruleset, Track track) {
    this.track = track;
    this.ruleset = ruleset;
    this.rules = ruleset.rules();
  }

  static String goal(Ruleset ruleset) {
    if (ruleset.holdsTrials()) {
      return TrialGuide.GOAL;
    }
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

  static List<String> of(Ruleset ruleset, Track track) {
    if (ruleset.holdsTrials()) {
      return TrialGuide.RULES;
    }
    RuleText text = new RuleText(ruleset, track);
    text.basics();
    text.survival();
    text.terrain();
    text.otherChanges();
    return text.lines;
  }

  private void basics() {
    Hero hero = ruleset.hero();
    lines.add(
        "Each action takes a turn, even one that fails"
            + (rules.has(Stage.MONSTERS_ACT) ? "; then the monsters act" : "")
            + ". The game ends at turn "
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
            + ". "
            + blows());
    lines.add(
        "The pack holds "
            + hero.packSize()
            + " items; gold takes no room. Weapons and armor work only when equipped.");
    when(
        hero.ambushMultiplier() > 1,
        "A blow on a monster that is asleep or unaware counts "
            + hero.ambushMultiplier()
            + " times. Monsters hear steps and fights.");
    if (!hero.levels().isEmpty()) {
      int every = tell(RuleNumber.LEVELS_PER_ATTACK);
      lines.add(
          "Kills give experience. Each level adds "
              + hero.hpPerLevel()
              + " hp, and "
              + (every == 1 ? "" : every == 2 ? "every second one " : "one in " + every + " adds ")
              + "1 attack.");
    }
    when(
        ruleset.hasBows(),
        "An equipped bow shoots along the eight directions and needs no arrows.");
    when(
        ruleset.items().stream().anyMatch(ItemKind::disguised),
        "Potions and scrolls look different in each game until you use or identify one. Some harm you.");
    when(
        ruleset.monsters().stream()
            .flatMap(kind -> kind.behaviours().stream())
            .anyMatch(Behaviour.WindsUp.class::isInstance),
        "A wound-up blow lands on the marked tiles (X) after your next action, whatever your armor."
            + (track == Track.GUIDED ? " Step off them." : ""));
    when(
        ruleset.monsters().stream().anyMatch(kind -> kind.has(Trait.SEALS_PORTAL)),
        "The portal is sealed while its guardian lives.");
  }

  private String blows() {
    int spread = tell(RuleNumber.DAMAGE_SPREAD);
    return "A blow does "
        + (spread == 0 ? "exactly " : "")
        + "attack minus defense"
        + (spread == 0 ? "" : ", give or take " + spread)
        + ", and at least "
        + tell(RuleNumber.LEAST_DAMAGE)
        + ".";
  }

  private void survival() {
    Hero hero = ruleset.hero();
    told.add(Stage.WOUNDS_HEAL);
    lines.add(
        ruleset.woundsHeal()
            ? "You regain 1 hp every " + hero.regenerateEvery() + " turns."
            : Stage.WOUNDS_HEAL.whenAbsent());
    when(
        ruleset.hungerGrows(),
        "Food starts at "
            + hero.food()
            + " and falls by 1 a turn. At 0 you starve and stop healing.");
    if (rules.has(Stage.STATUSES_TICK)
        && ruleset.monsters().stream().anyMatch(kind -> !kind.onHit().isEmpty())) {
      lines.add(statuses());
    }
    if (ruleset.floors().stream().anyMatch(FloorPlan::dark)) {
      lines.add(
          "On a dark floor you see "
              + tell(RuleNumber.DARK_SIGHT)
              + " tiles and whatever is lit. "
              + (rules.has(Stage.OIL_BURNS) ? "Your lamp burns 1 oil a turn; darkness" : "Darkness")
              + " hides you.");
    }
  }

  private String statuses() {
    int astray = tell(RuleNumber.PLAYER_STUMBLE_PERCENT);
    return "Poison costs "
        + tell(RuleNumber.POISON_DAMAGE)
        + " hp a turn"
        + (rules.on(RuleSwitch.POISON_STOPS_HEALING) ? " and stops healing" : "")
        + ". Burning costs "
        + tell(RuleNumber.FIRE_DAMAGE)
        + (rules.on(RuleSwitch.WAITING_PUTS_OUT_FIRE) ? " until you wait a turn" : "")
        + ". Confusion sends "
        + (astray == 50 ? "half" : astray + "% of")
        + " your steps astray.";
  }

  private void terrain() {
    when(has(Role.LOCKED_DOOR), "Any key opens a locked door, and is used up.");
    when(has(Role.TRAP), "Traps are visible, and spring once when you step on them.");
    when(has(Role.LAMP), "Moving into a standing lamp lights it or puts it out.");
    when(
        has(Role.BOULDER),
        "Boulders are pushed north, south, east or west, never pulled."
            + (rules.has(Stage.BUTTONS_PRESS)
                ? " A boulder on every button opens the floor's gates."
                : "")
            + (rules.on(RuleSwitch.SMASHING) ? " An attack smashes one." : ""));
    when(
        has(Role.ROCK),
        "Moving into dirt digs it."
            + (rules.has(Stage.ROCKS_FALL)
                ? " Rocks and gems fall south a tile a turn, roll off each other, and crush what they fall on."
                : "")
            + " Step onto a gem to collect it.");
  }

  private void otherChanges() {
    for (RuleNumber rule : RuleNumber.values()) {
      when(
          !told.contains(rule) && rules.number(rule) != rule.byDefault(),
          rule.sentence(rules.number(rule)));
    }
    for (RuleSwitch rule : RuleSwitch.values()) {
      when(rules.on(rule) != rule.byDefault(), rule.sentence(rules.on(rule)));
    }
    for (Stage stage : Stage.DEFAULT) {
      when(!told.contains(stage) && !rules.has(stage), stage.whenAbsent());
    }
    when(
        !rules.stages().equals(Stage.DEFAULT.stream().filter(rules::has).toList()),
        rules.stages().stream()
            .map(Stage::clause)
            .collect(Collectors.joining(", ", "After your action, in this order: ", ".")));
  }

  private int tell(RuleNumber rule) {
    told.add(rule);
    return rules.number(rule);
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
