package dev.undercroft.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class StudentTest {
  @Test
  void tenScoresOfZeroDoNotShowThatAllAre() {
    Interval interval = Student.boundedMean(Histogram.ofScores(new int[10]));

    assertThat(interval.low()).isZero();
    assertThat(interval.high()).isCloseTo(30.85, within(0.01));
  }

  @Test
  void theIntervalStaysWithinThePossibleValues() {
    assertThat(Student.boundedMean(Histogram.ofScores(0, 100))).isEqualTo(new Interval(0, 100));
    assertThat(Student.boundedMean(Histogram.ofDifferences(-100, 100)))
        .isEqualTo(new Interval(-100, 100));
  }
}
