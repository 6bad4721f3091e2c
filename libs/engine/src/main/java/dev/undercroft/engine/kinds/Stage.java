package dev.undercroft.engine.kinds;

import java.util.List;

/** One thing that happens in each turn after the player's action. */
public enum Stage {
  ROCKS_FALL("rocks and gems fall", "Rocks and gems never fall."),
  BUTTONS_PRESS("boulders press buttons", "Buttons do nothing."),
  MONSTERS_ACT("monsters act", "Monsters never act."),
  STATUSES_TICK(
      "statuses take effect",
      "Statuses neither hurt nor wear off, and monsters never heal with time."),
  OIL_BURNS("your lamp burns oil", "Your lamp needs some oil, but never burns it."),
  HUNGER_GROWS("hunger grows", "Your food never falls."),
  WOUNDS_HEAL("wounds heal", "Wounds do not heal with time.");

  /** Stored games rely on this list, so a new stage runs only in rulesets that name it. */
  public static final List<Stage> DEFAULT =
      List.of(
          ROCKS_FALL,
          BUTTONS_PRESS,
          MONSTERS_ACT,
          STATUSES_TICK,
          OIL_BURNS,
          HUNGER_GROWS,
          WOUNDS_HEAL);

  private final String clause;
  private final String whenAbsent;

  Stage(String clause, String whenAbsent) {
    this.clause = clause;
    this.whenAbsent = whenAbsent;
  }

  /** What happens, for a list in a player's words. */
  public String clause() {
    return clause;
  }

  /** What a player should know of a ruleset that lacks it. */
  public String whenAbsent() {
    return whenAbsent;
  }
}
