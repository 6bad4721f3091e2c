package dev.undercroft.cli.bench.exam;

import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Seeds;
import dev.undercroft.ranking.exam.Rating;
import dev.undercroft.ranking.exam.Ratings;
import dev.undercroft.ranking.exam.Subject;
import java.util.List;

/** How wide the intervals of many simulated exams were, and how often they held the truth. */
record Coverage(Intervals overall, Intervals abilities) {
  static final int LEAST_SKILL = 3;
  static final int SKILLS = 8;

  /** How far from its skill a very uneven player's families may be, in levels. */
  static final int UNEQUAL = 5;

  /** A running total. */
  static final class Intervals {
    private int count;
    private int covered;
    private double widths;

    void add(Rating rating, double truth) {
      count++;
      covered += rating.low() <= truth && truth <= rating.high() ? 1 : 0;
      widths += rating.high() - rating.low();
    }

    int count() {
      return count;
    }

    double percentCovered() {
      return 100.0 * covered / count;
    }

    double meanHalfWidth() {
      return widths / count / 2;
    }
  }

  /** The skills from 3 to 10 take turns. The same arguments give the same figures. */
  static Coverage of(
      List<Subject> subjects, SimulatedPlayer.Curve curve, double spread, int exams, long seed) {
    Coverage coverage = new Coverage(new Intervals(), new Intervals());
    for (int exam = 0; exam < exams; exam++) {
      Dice dice = Seeds.stream(seed + "-" + exam, curve + " " + spread);
      var player = SimulatedPlayer.of(subjects, curve, LEAST_SKILL + exam % SKILLS, spread, dice);
      Ratings ratings = player.takeExam(dice);
      coverage.overall.add(ratings.overall(), player.truth(subjects));
      ratings
          .abilities()
          .forEach(
              (ability, rating) ->
                  coverage.abilities.add(
                      rating,
                      player.truth(
                          subjects.stream().filter(each -> each.ability() == ability).toList())));
    }
    return coverage;
  }
}
