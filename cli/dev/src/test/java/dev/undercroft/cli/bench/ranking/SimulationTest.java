package dev.undercroft.cli.bench.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.ranking.Simulation;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ranking's promises, on real scores. {@code undercroft bench intervals} gives the figures. */
@Tag("slow")
class SimulationTest {
  private static final Simulation EXPLORER_IN_DEPTHS =
      simulation(ReferenceBot.EXPLORER, "depths", 60);
  private static final List<Named<Simulation>> ALL =
      List.of(
          Named.of("explorer in depths", EXPLORER_IN_DEPTHS),
          Named.of("explorer in classic", simulation(ReferenceBot.EXPLORER, "classic", 40)),
          Named.of("greedy in classic", simulation(ReferenceBot.GREEDY, "classic", 40)),
          Named.of("random in classic", simulation(ReferenceBot.RANDOM, "classic", 40)));

  private static Simulation simulation(ReferenceBot bot, String ruleset, int games) {
    return new Simulation(RealGames.of(bot, ruleset, games), 400, 1);
  }

  static List<Named<Simulation>> agents() {
    return ALL;
  }

  @ParameterizedTest
  @MethodSource("agents")
  void intervalsCoverTheTrueMean(Simulation simulation) {
    for (int games : List.of(10, 30, 100)) {
      assertThat(simulation.intervals(games).coverage())
          .as("%d games", games)
          .isGreaterThanOrEqualTo(0.93);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 100})
  void intervalsAreAtMostTwiceAsWideAsStudents(int games) {
    Simulation.Intervals intervals = EXPLORER_IN_DEPTHS.intervals(games);
    assertThat(intervals.width() / intervals.studentWidth()).isLessThanOrEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("agents")
  void stoppingAtTheLuckiestMomentSeldomClaimsTooMuch(Simulation simulation) {
    assertThat(simulation.stoppingWhenAhead(200).ours()).isLessThanOrEqualTo(0.05);
  }

  @Test
  void theSameTrickDoesFoolStudentsInterval() {
    assertThat(EXPLORER_IN_DEPTHS.stoppingWhenAhead(200).student()).isGreaterThan(0.05);
  }

  @ParameterizedTest
  @MethodSource("agents")
  void abandoningBadStartsGainsNothing(Simulation simulation) {
    Simulation.Gain gain = simulation.abandoningBadStarts(30, true);
    assertThat(gain.withTrick()).isLessThanOrEqualTo(gain.without());
  }

  @Test
  void itWouldGainIfAbandonedGamesDidNotCount() {
    Simulation.Gain gain = EXPLORER_IN_DEPTHS.abandoningBadStarts(100, false);
    assertThat(gain.withTrick()).isGreaterThan(gain.without());
  }

  @Test
  void twentyNamesBeatOneButNotOneThatPlaysAllTheirGames() {
    Simulation.Gain gain = EXPLORER_IN_DEPTHS.manyNames(20, 30, 600);
    assertThat(gain.withTrick())
        .isLessThan(gain.without())
        .isGreaterThan(EXPLORER_IN_DEPTHS.manyNames(1, 30, 30).without());
  }
}
