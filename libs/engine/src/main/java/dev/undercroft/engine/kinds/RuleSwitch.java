package dev.undercroft.engine.kinds;

/**
 * A rule that a ruleset may turn on or off. Stored games rely on each default, so it never changes:
 * a new switch's default must give the behaviour that there was before it.
 */
public enum RuleSwitch {
  SMASHING(true, "An attack smashes a boulder or rock.", "Boulders and rocks cannot be smashed."),
  THIEVES_SPARE_KEYS(true, "Thieves never take a key.", "Thieves take keys too."),
  STAIRS_CLEAR_BLOWS(
      true,
      "Taking the stairs cancels the wound-up blows of the floor that you leave.",
      "A blow that was wound up when you took the stairs lands as you come back."),
  WAITING_PUTS_OUT_FIRE(
      true, "Waiting a turn beats out flames.", "Waiting does not beat out flames."),
  POISON_STOPS_HEALING(true, "Poison stops healing.", "You heal even while poisoned."),
  IDENTIFY_BY_ELIMINATION(
      true,
      "The last unknown kind of potion or scroll is identified for you.",
      "The last unknown kind of potion or scroll is not identified for you.");

  private final boolean byDefault;
  private final String whenOn;
  private final String whenOff;

  RuleSwitch(boolean byDefault, String whenOn, String whenOff) {
    this.byDefault = byDefault;
    this.whenOn = whenOn;
    this.whenOff = whenOff;
  }

  public boolean byDefault() {
    return byDefault;
  }

  /** The rule in a player's words. */
  public String sentence(boolean on) {
    return on ? whenOn : whenOff;
  }
}
