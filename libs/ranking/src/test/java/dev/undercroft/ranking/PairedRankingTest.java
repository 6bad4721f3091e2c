package dev.undercroft.ranking;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.undercroft.ranking.PairedRanking.PairedDifference;
import dev.undercroft.ranking.PairedRanking.Place;
import java.util.List;
import org.junit.jupiter.api.Test;

class PairedRankingTest {
  @Test
  void equalTotalsShareARankAndKeepTheirOrder() {
    List<Place<List<Integer>>> places =
        ranked(List.of(List.of(0, 1), List.of(9, 1), List.of(5, 5), List.of(20, 0)));

    assertThat(places).map(Place::rank).containsExactly(1, 2, 2, 4);
    assertThat(places).map(place -> place.scores().get(0)).containsExactly(20, 9, 5, 0);
  }

  @Test
  void aSteadyLeadIsClearHoweverMuchTheDungeonsDiffer() {
    var places = ranked(List.of(List.of(14, 55, 96), List.of(10, 50, 90)));

    // The differences 4, 5 and 6 have a standard error of 0.577, and Student's quantile is 4.303.
    PairedDifference lead = PairedRanking.aheadOfNext(places, 0).orElseThrow();
    assertThat(lead.low()).isCloseTo(2.516, within(0.001));
    assertThat(lead.high()).isCloseTo(7.484, within(0.001));
    assertThat(PairedRanking.behindLeader(places, 1)).contains(lead);
    assertThat(PairedRanking.behindLeader(places, 0)).isEmpty();
    assertThat(PairedRanking.aheadOfNext(places, 1)).isEmpty();
  }

  @Test
  void equalDifferencesClaimNoCertainty() {
    var places = ranked(List.of(List.of(15, 55), List.of(10, 50)));

    // Two equal leads are seen one time in 40 if 84.19% of all dungeons give another.
    PairedDifference lead = PairedRanking.aheadOfNext(places, 0).orElseThrow();
    assertThat(lead.mean()).isEqualTo(5);
    assertThat(lead.low()).isCloseTo(-83.40, within(0.01));
    assertThat(lead.high()).isCloseTo(84.98, within(0.01));
  }

  @Test
  void passingEveryTrialThatARivalFailsIsClearFromSixTrialsAsInASignTest() {
    assertThat(sweepOf(5).low()).isNegative();
    assertThat(sweepOf(6).low()).isPositive();
  }

  private static PairedDifference sweepOf(int trials) {
    var places = ranked(List.of(nCopies(trials, 100), nCopies(trials, 0)));
    return PairedRanking.aheadOfNext(places, 0).orElseThrow();
  }

  @Test
  void oneDungeonGivesNoInterval() {
    assertThat(PairedRanking.behindLeader(ranked(List.of(List.of(9), List.of(1))), 1)).isEmpty();
  }

  private static List<Place<List<Integer>>> ranked(List<List<Integer>> scores) {
    return PairedRanking.of(scores, own -> own);
  }
}
