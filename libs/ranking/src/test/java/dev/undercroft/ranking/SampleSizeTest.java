package dev.undercroft.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SampleSizeTest {
  @Test
  void aLeadThatNeverVariesNeedsJustTheGamesThatDecideIt() {
    int games = SampleSize.paired(Histogram.ofDifferences(2, 2)).orElseThrow();
    IntFunction<Interval> after =
        count ->
            Student.boundedMean(
                Histogram.ofDifferences(IntStream.generate(() -> 2).limit(count).toArray()));

    assertThat(after.apply(games).low()).isPositive();
    assertThat(after.apply(games - 1).low()).isNegative();
  }

  @Test
  void soManyPairedGamesDecideFourTimesInFive() {
    Random random = new Random(1);
    int games = SampleSize.paired(leads(random, 20_000)).orElseThrow();
    long decided =
        IntStream.range(0, 1000)
            .filter(run -> Student.mean(leads(random, games)).low() > 0)
            .count();
    assertThat(decided).isBetween(750L, 850L);
  }

  @Test
  void noNumberOfGamesDecidesATie() {
    assertThat(SampleSize.paired(Histogram.ofDifferences(0, 0))).isEmpty();
    assertThat(SampleSize.paired(Histogram.ofDifferences(5, -5))).isEmpty();
    assertThat(SampleSize.normal(120, 0, 1)).isEmpty();
    assertThat(SampleSize.unpaired(Histogram.ofScores(9, 20), Histogram.ofScores(20, 9))).isEmpty();
  }

  @Test
  void anIntervalThatJustTouchesZeroNeedsAboutTwiceTheGames() {
    assertThat(SampleSize.normal(100, 0.5, 0.5)).hasValue(205);
  }

  private static Histogram leads(Random random, int games) {
    return Histogram.ofDifferences(random.ints(games, -20, 31).toArray());
  }
}
