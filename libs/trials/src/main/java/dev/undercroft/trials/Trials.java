package dev.undercroft.trials;

import static java.util.stream.Collectors.joining;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.trials.boulders.BoulderTrials;
import dev.undercroft.trials.gauntlet.GauntletTrials;
import dev.undercroft.trials.keys.KeyTrials;
import dev.undercroft.trials.levers.LeverTrials;
import dev.undercroft.trials.melee.MeleeTrials;
import dev.undercroft.trials.patrols.PatrolTrials;
import dev.undercroft.trials.potions.PotionTrials;
import dev.undercroft.trials.rockfall.RockfallTrials;
import java.util.List;
import java.util.Locale;

/** The families of {@code trials@1}. */
public final class Trials {
  /** In the order of the abilities. */
  public static final List<Family> FAMILIES =
      List.of(
          new KeyTrials(),
          new MeleeTrials(),
          new BoulderTrials(),
          new RockfallTrials(),
          new GauntletTrials(),
          new PotionTrials(),
          new LeverTrials(),
          new PatrolTrials());

  private Trials() {}

  /**
   * By its name, in any letter case.
   *
   * @throws BadInput if there is no such family
   */
  public static Family family(String name) {
    String wanted = name.strip().toLowerCase(Locale.ROOT);
    return FAMILIES.stream()
        .filter(family -> family.name().equals(wanted))
        .findFirst()
        .orElseThrow(() -> new BadInput("trial must be one of " + names()));
  }

  /**
   * Checks a family and level as a user gave them, and makes nothing yet.
   *
   * @throws BadInput if there is no such family or level
   */
  public static DungeonSource source(String familyName, int level, String seed) {
    Family family = family(familyName);
    if (level < 1 || level > family.levels()) {
      throw new BadInput("trialLevel must be from 1 to " + family.levels());
    }
    return DungeonSource.trial(family.name(), level, seed);
  }

  public static Dungeon make(Ruleset ruleset, DungeonSource source) {
    String name = source.level();
    if (name == null) {
      throw new BadInput("a game of " + ruleset.id() + " needs a trial: one of " + names());
    }
    int level = source(name, source.levelIndex(), source.seed()).levelIndex();
    return family(name).make(ruleset, level, source.seed());
  }

  /** What the solver plays. It is a secret until the trial has ended. */
  public static Attempt solve(Ruleset ruleset, Dungeon dungeon) {
    var trial = dungeon.trial();
    if (trial == null) {
      throw new BadInput("only a trial has a solution");
    }
    Brief brief = trial.brief();
    return Attempt.play(
        ruleset, dungeon, family(brief.family()).player(Skill.SOLVER, Seeds.stream("", "solver")));
  }

  private static String names() {
    return FAMILIES.stream().map(Family::name).collect(joining(", "));
  }
}
