package dev.undercroft.cli.bench.trials;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.trials.Family;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Trials;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A few seeds of what {@code bench trials} measures over 200. */
@Tag("slow")
class FamiliesTest {
  private static final int SEEDS = 4;

  static Stream<String> families() {
    return Trials.FAMILIES.stream().map(Family::name);
  }

  @ParameterizedTest
  @MethodSource("families")
  void theSolverPassesEveryLevelAndWeakPlayersOnlyTheLowest(String name) {
    FamilyReport report = FamilyReport.of(Trials.family(name), 0, SEEDS);
    assertThat(report.unproved()).isEmpty();
    assertThat(report.levels().get(0).passed(Skill.WEAK)).isGreaterThan(SEEDS / 2);
    List<LevelSample> hard = report.levels().subList(4, report.levels().size());
    int tenth = SEEDS * hard.size() / 10;
    assertThat(hard.stream().mapToInt(it -> it.passedAtRandom).sum()).isLessThanOrEqualTo(tenth);
    for (Skill skill : List.of(Skill.GREEDY, Skill.DENIED)) {
      assertThat(hard.stream().mapToInt(it -> it.passed(skill)).sum())
          .as("%s", skill)
          .isLessThanOrEqualTo(tenth);
    }
  }
}
