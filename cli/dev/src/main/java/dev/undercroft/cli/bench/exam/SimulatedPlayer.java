package dev.undercroft.cli.bench.exam;

import dev.undercroft.engine.Dice;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.ranking.exam.NextTrial;
import dev.undercroft.ranking.exam.Ratings;
import dev.undercroft.ranking.exam.Subject;
import dev.undercroft.ranking.exam.TrialResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A player that is only a chance of passing each level, so its true ratings are known. */
record SimulatedPlayer(List<Subject> subjects, Curve curve, Map<String, Double> halfPassLevels) {
  /** How the chance of a pass falls with the level. */
  enum Curve {
    HALVING("the odds halve with each level", 2, 0, 93),
    SHALLOW("the odds fall half as fast", Math.sqrt(2), 0, 90),
    SLIPPING("one trial in ten slips", 2, 0.1, 90),
    STEEP("the odds fall tenfold with each level", 10, 0, 90);

    final String description;

    /** The target, in percent. */
    final int leastCoverage;

    private final double oddsRatio;
    private final double slips;

    Curve(String description, double oddsRatio, double slips, int leastCoverage) {
      this.leastCoverage = leastCoverage;
      this.description = description;
      this.oddsRatio = oddsRatio;
      this.slips = slips;
    }

    /** A half at the half-pass level, slips included. */
    double chance(double levelsAboveHalfPass) {
      double odds = StrictMath.pow(oddsRatio, -levelsAboveHalfPass) / (1 - 2 * slips);
      return (1 - slips) * odds / (1 + odds);
    }
  }

  /** Each family is up to {@code spread} levels from the skill, and on the scale. */
  static SimulatedPlayer of(
      List<Subject> subjects, Curve curve, double skill, double spread, Dice dice) {
    Map<String, Double> levels = new HashMap<>();
    for (Subject subject : subjects) {
      double level = skill + spread * (2 * fraction(dice) - 1);
      levels.put(subject.family(), Math.max(1, Math.min(subject.levels(), level)));
    }
    return new SimulatedPlayer(subjects, curve, levels);
  }

  double truth(List<Subject> group) {
    return group.stream().mapToDouble(each -> halfPass(each.family())).average().orElseThrow();
  }

  Ratings takeExam(Dice dice) {
    List<TrialResult> results = new ArrayList<>();
    for (Optional<NextTrial> next = Exam.next(subjects, results);
        next.isPresent();
        next = Exam.next(subjects, results)) {
      NextTrial trial = next.get();
      double chance = curve.chance(trial.level() - halfPass(trial.family()));
      results.add(new TrialResult(trial.family(), trial.level(), fraction(dice) < chance));
    }
    return Exam.rate(subjects, results);
  }

  private double halfPass(String family) {
    return Objects.requireNonNull(halfPassLevels.get(family));
  }

  private static double fraction(Dice dice) {
    return (dice.nextLong() >>> 11) * 0x1p-53;
  }
}
