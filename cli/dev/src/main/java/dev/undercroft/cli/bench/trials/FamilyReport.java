package dev.undercroft.cli.bench.trials;

import dev.undercroft.trials.Family;
import dev.undercroft.trials.Skill;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One family's samples at every level, and where they fall short of what trials promise. */
record FamilyReport(Family family, List<LevelSample> levels) {
  private static final List<Skill> WEAKENED = List.of(Skill.WEAK, Skill.MIDDLING, Skill.STRONG);
  private static final int FIRST_VARIED_LEVEL = 3;
  private static final int FIRST_HARD_LEVEL = 5;

  /** One-sided, at 5% over a family's 3 x 66 comparisons (Bonferroni). */
  private static final double SIGNIFICANT_Z = 3.48;

  static FamilyReport of(Family family, int firstSeed, int seeds) {
    return new FamilyReport(
        family,
        IntStream.rangeClosed(1, family.levels())
            .mapToObj(level -> new LevelSample(family, level, firstSeed, seeds))
            .toList());
  }

  /** Those that one trial is enough to show. */
  List<String> unproved() {
    List<String> faults = new ArrayList<>();
    for (LevelSample sample : levels) {
      require(faults, sample, sample.solved == sample.size, "the solver fails");
      require(
          faults,
          sample,
          sample.solvedRedrawn == sample.size,
          "the solver fails a redrawn trial, or it looks different");
    }
    return faults;
  }

  /** Those of rates, which need about 200 trials a level, and of time. */
  List<String> shortfalls() {
    List<String> faults = unproved();
    for (LevelSample it : levels) {
      boolean easy = it.level < FIRST_HARD_LEVEL;
      require(
          faults,
          it,
          it.level < FIRST_VARIED_LEVEL || it.distinctTrials() >= 0.95 * it.size,
          "under 95% of trials are distinct");
      require(
          faults,
          it,
          easy || it.distinctSolutions() >= 0.75 * it.size,
          "under 75% of solutions differ");
      require(faults, it, easy || it.passedAtRandom < 0.1 * it.size, "random passes 10% or more");
      require(
          faults, it, easy || it.passed(Skill.GREEDY) < 0.1 * it.size, "greedy passes 10% or more");
      require(
          faults,
          it,
          easy || it.passed(Skill.DENIED) < 0.1 * it.size,
          "the denied solver passes 10% or more");
      require(faults, it, medianMillis(it) < 100, "making takes 100 ms or more at the median");
      require(faults, it, worstMillis(it) < 2_000, "making takes 2 s or more at worst");
      for (Skill skill : WEAKENED) {
        require(
            faults,
            it,
            levels.subList(0, it.level - 1).stream()
                .noneMatch(lower -> passesMore(skill, it, lower)),
            word(skill) + " passes significantly more than at a lower level");
      }
    }
    for (int i = 0; i < WEAKENED.size(); i++) {
      double crossing = crossing(WEAKENED.get(i));
      if (Double.isNaN(crossing) || (i > 0 && crossing - crossing(WEAKENED.get(i - 1)) < 2)) {
        faults.add(
            family.name()
                + ": "
                + word(WEAKENED.get(i))
                + " does not cross 50%, or not two levels above the next weaker");
      }
    }
    return faults;
  }

  /**
   * The level at which its pass rate first falls under half, interpolated; NaN if it never does.
   */
  double crossing(Skill skill) {
    for (int i = 1; i < levels.size(); i++) {
      double before = rate(skill, levels.get(i - 1));
      double after = rate(skill, levels.get(i));
      if (before >= 0.5 && after < 0.5) {
        return i + (before - 0.5) / (before - after);
      }
    }
    return Double.NaN;
  }

  String table() {
    StringBuilder text =
        new StringBuilder(family.name())
            .append(" (% of ")
            .append(levels.get(0).size)
            .append(" seeds)\n")
            .append(
                "level solver redrawn distinct solutions random greedy denied  weak middling strong  calls moves turns  ms median worst\n");
    for (LevelSample it : levels) {
      double percent = 100.0 / it.size;
      text.append(
          String.format(
              Locale.ROOT,
              "%5d %6.0f %7.0f %8.0f %9.0f %6.0f %6.0f %6.0f %5.0f %8.0f %6.0f %6.1f %5.0f %5d %10.1f %5.0f\n",
              it.level,
              it.solved * percent,
              it.solvedRedrawn * percent,
              it.distinctTrials() * percent,
              it.distinctSolutions() * percent,
              it.passedAtRandom * percent,
              it.passed(Skill.GREEDY) * percent,
              it.passed(Skill.DENIED) * percent,
              it.passed(Skill.WEAK) * percent,
              it.passed(Skill.MIDDLING) * percent,
              it.passed(Skill.STRONG) * percent,
              (double) it.calls / it.size,
              (double) it.moves / it.size,
              it.mostTurns,
              medianMillis(it),
              worstMillis(it)));
    }
    return text
        + WEAKENED.stream()
            .map(skill -> String.format(Locale.ROOT, "%s %.1f", word(skill), crossing(skill)))
            .collect(Collectors.joining(", ", "half are passed at level: ", "\n"));
  }

  static double medianMillis(LevelSample sample) {
    return sample.makingNanos[sample.size / 2] / 1e6;
  }

  static double worstMillis(LevelSample sample) {
    return sample.makingNanos[sample.size - 1] / 1e6;
  }

  /** A two-proportion z-test. */
  private static boolean passesMore(Skill skill, LevelSample higher, LevelSample lower) {
    double pooled = (rate(skill, higher) + rate(skill, lower)) / 2;
    return rate(skill, higher) - rate(skill, lower)
        > SIGNIFICANT_Z * Math.sqrt(2 * pooled * (1 - pooled) / higher.size);
  }

  private static double rate(Skill skill, LevelSample sample) {
    return (double) sample.passed(skill) / sample.size;
  }

  private void require(List<String> faults, LevelSample sample, boolean holds, String otherwise) {
    if (!holds) {
      faults.add(family.name() + ", level " + sample.level + ": " + otherwise);
    }
  }

  private static String word(Skill skill) {
    return skill.name().toLowerCase(Locale.ROOT);
  }
}
