package dev.undercroft.ranking.exam;

import java.util.ArrayList;
import java.util.List;

/**
 * The players that an exam considers, and how likely each is before any result.
 *
 * <p>In each family a player has a half-pass level. Around it the chance of a pass is a logistic
 * curve, whose slope and lapse rate are the same in all families. The half-pass levels are spread
 * normally around a centre, which may be anywhere.
 */
final class Grid {
  /** No family may have more levels. */
  static final int MAX_LEVELS = 16;

  /** How far beyond the scale a half-pass level may lie. */
  private static final int MARGIN = 4;

  /** In log odds a level: from under half of "the odds halve", which is 0.69, to nearly a step. */
  private static final double[] SLOPES = {0.33, 0.5, 0.7, 0.9, 1.2, 1.7, 2.6, 4};

  /** For ratings. The spread is wide, so that one weak family still shows. */
  static final Grid FINE = new Grid(5, 1, 3, 0.005, 0.03, 0.1);

  /** For choosing levels: far faster, and quicker to expect in one family what the others show. */
  static final Grid COARSE = new Grid(2, 2, 2, 0.03);

  /**
   * One shape of the curve.
   *
   * @param logPass by the trial's level from 0, then by half-pass level
   */
  record Curve(double slope, List<double[]> logPass, List<double[]> logFail) {}

  final double step;
  final double[] halfPassLevels;
  final List<Curve> curves = new ArrayList<>();

  /** For each centre, the chance of each half-pass level. */
  final List<double[]> priors = new ArrayList<>();

  /**
   * @param spread the standard deviation of a player's half-pass levels around its centre
   */
  private Grid(int pointsPerLevel, int levelsBetweenCentres, double spread, double... lapses) {
    step = 1.0 / pointsPerLevel;
    halfPassLevels = new double[(MAX_LEVELS - 1 + 2 * MARGIN) * pointsPerLevel + 1];
    for (int point = 0; point < halfPassLevels.length; point++) {
      halfPassLevels[point] = 1 - MARGIN + point * step;
    }
    for (double slope : SLOPES) {
      for (double lapse : lapses) {
        curves.add(curve(slope, lapse));
      }
    }
    for (int centre = -1; centre <= 14; centre += levelsBetweenCentres) {
      priors.add(prior(centre, spread));
    }
  }

  private Curve curve(double slope, double lapse) {
    // Without lapses the odds at the half-pass level are a little better than even.
    double lift = -StrictMath.log(1 - 2 * lapse);
    double[][] logPass = new double[MAX_LEVELS][halfPassLevels.length];
    double[][] logFail = new double[MAX_LEVELS][halfPassLevels.length];
    for (int level = 1; level <= MAX_LEVELS; level++) {
      for (int point = 0; point < halfPassLevels.length; point++) {
        double logOdds = slope * (halfPassLevels[point] - level) + lift;
        double pass = (1 - lapse) / (1 + StrictMath.exp(-logOdds));
        logPass[level - 1][point] = StrictMath.log(pass);
        logFail[level - 1][point] = StrictMath.log(1 - pass);
      }
    }
    return new Curve(slope, List.of(logPass), List.of(logFail));
  }

  private double[] prior(int centre, double spread) {
    double[] chances = new double[halfPassLevels.length];
    double total = 0;
    for (int point = 0; point < chances.length; point++) {
      double deviations = (halfPassLevels[point] - centre) / spread;
      chances[point] = StrictMath.exp(-deviations * deviations / 2);
      total += chances[point];
    }
    for (int point = 0; point < chances.length; point++) {
      chances[point] /= total;
    }
    return chances;
  }
}
