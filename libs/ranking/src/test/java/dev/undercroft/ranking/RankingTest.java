package dev.undercroft.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.ranking.Ranking.Place;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RankingTest {
  private static Estimate estimate(int games, double low, double high) {
    return new Estimate(games, (low + high) / 2, new Interval(low, high));
  }

  @Test
  void theLowerEndDecidesAndOverlapsWidenTheRangeOfRanks() {
    Estimate steady = estimate(200, 60, 66);
    Estimate flashy = estimate(12, 55, 99);
    Estimate middling = estimate(50, 40, 58);
    Estimate weak = estimate(50, 2, 10);
    Estimate newcomer = estimate(9, 62, 100);

    assertThat(Ranking.of(List.of(weak, newcomer, flashy, middling, steady), Function.identity()))
        .containsExactly(
            new Place<>(steady, 1, 1, 2),
            new Place<>(flashy, 2, 1, 3),
            new Place<>(middling, 3, 2, 3),
            new Place<>(weak, 4, 4, 4),
            new Place<>(newcomer, 5, 1, 5));
  }

  @Test
  void theTenthGameEndsBeingProvisional() {
    assertThat(Estimate.of(ConfidenceSequenceTest.repeated(50, 9)).provisional()).isTrue();
    assertThat(Estimate.of(ConfidenceSequenceTest.repeated(50, 10)).provisional()).isFalse();
  }
}
