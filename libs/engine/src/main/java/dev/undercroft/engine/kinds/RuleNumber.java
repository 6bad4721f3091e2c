package dev.undercroft.engine.kinds;

import java.util.Locale;

/**
 * A number of the rules, which a ruleset may set. Stored games rely on each default, so it never
 * changes: a new number's default must give the behaviour that there was before it.
 */
public enum RuleNumber {
  DAMAGE_SPREAD(1, 0, 100, "A blow's damage varies by up to %d either way."),
  LEAST_DAMAGE(1, 1, 1_000, "A blow does at least %d damage."),
  POISON_DAMAGE(1, 0, 1_000, "Poison costs %d hp a turn."),
  FIRE_DAMAGE(2, 0, 1_000, "Burning costs %d hp a turn."),
  ROCK_DAMAGE(8, 0, 10_000, "A falling rock or gem hurts for %d."),
  HUNGRY_AT(200, 1, 100_000, "You are hungry at %d food or less."),
  STARVE_DAMAGE(1, 0, 1_000, "Starving hurts for %d each time."),
  STARVE_EVERY(5, 1, 1_000, "Starving hurts once in %d turns."),
  MONSTER_REGENERATION(1, 0, 1_000, "A monster that regenerates regains %d hp a turn."),
  LEVELS_PER_ATTACK(2, 1, 100, "You gain 1 attack for every %d levels."),
  PLAYER_STUMBLE_PERCENT(50, 0, 100, "Confusion sends %d%% of your steps astray."),
  MONSTER_STUMBLE_PERCENT(50, 0, 100, "A confused monster stumbles on %d%% of its turns."),
  FALTER_PERCENT(25, 0, 100, "A fleeing monster falters on %d%% of its turns."),
  SPOT_PERCENT(75, 0, 100, "An awake monster that sees you notices you on %d%% of turns."),
  SPOT_IN_DARK_PERCENT(
      20, 0, 100, "If you are hidden or unlit, a monster that sees you notices on %d%% of turns."),
  HEAR_STEP_PERCENT(10, 0, 100, "A monster within hearing notices %d%% of your steps."),
  HEAR_FIGHT_PERCENT(30, 0, 100, "A monster within hearing notices %d%% of your blows."),
  FIGHT_NOISE(2, 0, 30, "A fight is heard %d tiles farther than a step."),
  HOWL_RADIUS(8, 0, 100, "A howl draws the monsters within %d tiles."),
  PATIENCE(15, 1, 1_000, "A hunter that has lost you gives up after %d steps."),
  LONGEST_DETOUR(24, 1, 100, "A hunter plans detours of up to %d steps."),
  WANDER_EVERY(4, 1, 1_000, "A wandering monster steps once in %d turns."),
  HIDDEN_SIGHT(1, 1, 8, "While you are hidden, monsters see you from %d tiles."),
  DARK_SIGHT(2, 1, 8, "Without light, everyone sees %d tiles."),
  LAMP_RADIUS(5, 1, 8, "A standing lamp lights %d tiles around it.");

  private final int byDefault;
  private final int least;
  private final int most;
  private final String sentence;

  RuleNumber(int byDefault, int least, int most, String sentence) {
    this.byDefault = byDefault;
    this.least = least;
    this.most = most;
    this.sentence = sentence;
  }

  public int byDefault() {
    return byDefault;
  }

  public int least() {
    return least;
  }

  public int most() {
    return most;
  }

  /** The rule in a player's words. */
  public String sentence(int value) {
    String counted = value == 1 ? sentence.replaceAll("%d (tile|turn|level)s", "%d $1") : sentence;
    return String.format(Locale.ROOT, counted, value);
  }
}
