package dev.undercroft.ranking.exam;

import dev.undercroft.engine.BadInput;
import java.util.Arrays;
import java.util.List;

/**
 * Bayes' rule over a {@link Grid}. A case is one curve with one centre. Within a case the families
 * are independent, so each is summed over its own half-pass levels.
 */
final class Posterior {
  record Moments(double mean, double variance) {}

  /** A likelihood this far below the best, in logs, counts as nothing. */
  private static final double NEGLIGIBLE = -20;

  private final Grid grid;
  private final List<Subject> subjects;

  /** The chance of each case. */
  private final double[] weights;

  /** Of the half-pass level, by family and then by case. */
  private final Moments[][] moments;

  Posterior(Grid grid, List<Subject> subjects, List<LevelCount> counts) {
    this.grid = grid;
    this.subjects = subjects;
    double[] logWeights = new double[grid.curves.size() * grid.priors.size()];
    moments = new Moments[subjects.size()][];
    for (int family = 0; family < subjects.size(); family++) {
      moments[family] = weigh(subjects.get(family), counts, logWeights);
    }
    double best = max(logWeights);
    double[] relative = Arrays.stream(logWeights).map(log -> StrictMath.exp(log - best)).toArray();
    double total = 0;
    for (double weight : relative) {
      total += weight;
    }
    weights = new double[relative.length];
    for (int each = 0; each < weights.length; each++) {
      weights[each] = relative[each] / total;
    }
  }

  /** Of the mean of these families' half-pass levels. */
  Moments meanOf(List<Subject> group) {
    int[] families = group.stream().mapToInt(subjects::indexOf).toArray();
    double mean = 0;
    double square = 0;
    for (int each = 0; each < weights.length; each++) {
      double sum = 0;
      double variance = 0;
      for (int family : families) {
        sum += moments[family][each].mean();
        variance += moments[family][each].variance();
      }
      mean += weights[each] * sum / families.length;
      square += weights[each] * (variance + sum * sum) / (families.length * families.length);
    }
    return new Moments(mean, Math.max(0, square - mean * mean));
  }

  /** By how much the log odds of a pass are expected to fall with each level. */
  double slope() {
    double slope = 0;
    for (int each = 0; each < weights.length; each++) {
      slope += weights[each] * grid.curves.get(each / grid.priors.size()).slope();
    }
    return slope;
  }

  /** Adds one family's evidence to each case's weight, and gives its moments in each case. */
  private Moments[] weigh(Subject subject, List<LevelCount> counts, double[] logWeights) {
    Tally tally = Tally.of(subject, counts);
    // Results cannot tell how far beyond the scale a level is, so it counts as one beyond at most.
    double[] levels =
        Arrays.stream(grid.halfPassLevels)
            .map(level -> Math.max(0, Math.min(subject.levels() + 1, level)))
            .toArray();
    Moments[] found = new Moments[logWeights.length];
    int each = 0;
    for (Grid.Curve curve : grid.curves) {
      double[] logs = tally.logLikelihoods(curve);
      double best = max(logs);
      double[] likelihoods = new double[logs.length];
      for (int point = 0; point < logs.length; point++) {
        double log = logs[point] - best;
        likelihoods[point] = log < NEGLIGIBLE ? 0 : StrictMath.exp(log);
      }
      for (double[] prior : grid.priors) {
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int point = 0; point < levels.length; point++) {
          double weight = prior[point] * likelihoods[point];
          total += weight;
          sum += weight * levels[point];
          squares += weight * levels[point] * levels[point];
        }
        double mean = sum / total;
        // However many results there are, the grid cannot place a level within one of its steps.
        found[each] = new Moments(mean, squares / total - mean * mean + grid.step * grid.step / 12);
        logWeights[each++] += best + StrictMath.log(total);
      }
    }
    return found;
  }

  private static double max(double[] values) {
    double max = values[0];
    for (double value : values) {
      max = value > max ? value : max;
    }
    return max;
  }

  /** One family's passes and failures, by level from 0. */
  private static final class Tally {
    private final long[] passed;
    private final long[] failed;

    private Tally(int levels) {
      passed = new long[levels];
      failed = new long[levels];
    }

    static Tally of(Subject subject, List<LevelCount> counts) {
      Tally tally = new Tally(subject.levels());
      for (LevelCount count : counts) {
        if (count.family().equals(subject.family())) {
          if (count.level() < 1 || count.level() > subject.levels()) {
            throw new BadInput(subject.family() + " has no level " + count.level());
          }
          tally.passed[count.level() - 1] += count.passed();
          tally.failed[count.level() - 1] += count.failed();
        }
      }
      return tally;
    }

    double[] logLikelihoods(Grid.Curve curve) {
      double[] logs = new double[curve.logPass().get(0).length];
      for (int level = 0; level < passed.length; level++) {
        add(logs, passed[level], curve.logPass().get(level));
        add(logs, failed[level], curve.logFail().get(level));
      }
      return logs;
    }

    private static void add(double[] logs, long times, double[] logChances) {
      for (int point = 0; times > 0 && point < logs.length; point++) {
        logs[point] += times * logChances[point];
      }
    }
  }
}
