package dev.undercroft.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfidenceSequenceTest {
  static Histogram repeated(int score, int games) {
    return Histogram.ofScores(IntStream.generate(() -> score).limit(games).toArray());
  }

  private static Histogram uniform(Random dice, int from, int to, int games) {
    return Histogram.ofScores(dice.ints(games, from, to + 1).toArray());
  }

  @Test
  void noGamesAllowAnyMean() {
    assertThat(ConfidenceSequence.mean(Histogram.ofScores())).isEqualTo(new Interval(0, 100));
    assertThat(ConfidenceSequence.mean(Histogram.ofDifferences()))
        .isEqualTo(new Interval(-100, 100));
    assertThat(ConfidenceSequence.difference(Histogram.ofScores(), Histogram.ofScores()))
        .isEqualTo(new Interval(-100, 100));
  }

  @Test
  void tenPerfectGamesDoNotRuleOutAnAgentThatFailsOneInFour() {
    // Such an agent wins ten in a row 5.6% of the time. Student's interval here is [100, 100].
    Interval interval = ConfidenceSequence.mean(repeated(100, 10));
    assertThat(interval.low()).isBetween(60.0, 75.0);
    assertThat(interval.high()).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 50, 99, 100})
  void equalScoresGiveAnIntervalThatNarrowsButNeverCloses(int score) {
    double before = 100;
    for (int games : new int[] {10, 100, 1000, 100_000}) {
      Interval interval = ConfidenceSequence.mean(repeated(score, games));
      assertThat(interval.contains(score)).isTrue();
      assertThat(interval.width()).isPositive().isLessThan(before);
      before = interval.width();
    }
  }

  @Test
  void loweringAScoreNeverRaisesEitherEnd() {
    for (int seed = 0; seed < 200; seed++) {
      Random dice = new Random(seed);
      int[] scores = dice.ints(1 + dice.nextInt(60), 0, 101).toArray();
      Interval before = ConfidenceSequence.mean(Histogram.ofScores(scores));
      scores[0] = dice.nextInt(scores[0] + 1);
      Interval after = ConfidenceSequence.mean(Histogram.ofScores(scores));
      assertThat(after.low()).as("seed %d", seed).isLessThanOrEqualTo(before.low());
      assertThat(after.high()).as("seed %d", seed).isLessThanOrEqualTo(before.high());
    }
  }

  @Test
  void theSimulationsShortCutAgreesWithTheLowerEnd() {
    for (int seed = 0; seed < 50; seed++) {
      Histogram scores = uniform(new Random(seed), 20, 100, 5 + seed);
      double low = ConfidenceSequence.mean(scores).low();
      assertThat(ConfidenceSequence.rulesOutUpTo(scores, low)).as("seed %d", seed).isTrue();
      assertThat(ConfidenceSequence.rulesOutUpTo(scores, low + 0.01)).as("seed %d", seed).isFalse();
    }
  }

  @Test
  void aDifferenceIsMirroredAndTighterThanTwoIntervals() {
    Random dice = new Random(1);
    Histogram strong = uniform(dice, 30, 100, 100);
    Histogram weak = uniform(dice, 0, 70, 100);
    Interval lead = ConfidenceSequence.difference(strong, weak);
    assertThat(lead.contains(30)).isTrue();
    assertThat(lead.low()).isPositive();
    assertThat(ConfidenceSequence.difference(weak, strong))
        .isEqualTo(new Interval(-lead.high(), -lead.low()));
    assertThat(lead.width())
        .isLessThan(
            ConfidenceSequence.mean(strong).width() + ConfidenceSequence.mean(weak).width());
  }

  @Test
  void equalAgentsAreSeldomToldApart() {
    Random dice = new Random(2);
    long toldApart =
        IntStream.range(0, 40)
            .mapToObj(
                run ->
                    ConfidenceSequence.difference(
                        uniform(dice, 0, 100, 10), uniform(dice, 0, 100, 25)))
            .filter(lead -> !lead.contains(0))
            .count();
    assertThat(toldApart).isLessThanOrEqualTo(2);
  }

  @Test
  void studentsIntervalMatchesTheTables() {
    // Mean 30, standard error 7.071, and t with four degrees of freedom is 2.776.
    Interval interval = Student.mean(Histogram.ofScores(10, 20, 30, 40, 50));
    assertThat(interval.low()).isCloseTo(10.37, within(0.01));
    assertThat(interval.high()).isCloseTo(49.63, within(0.01));
  }
}
