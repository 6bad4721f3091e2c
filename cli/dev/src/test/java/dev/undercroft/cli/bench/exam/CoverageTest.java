package dev.undercroft.cli.bench.exam;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.ranking.exam.Subject;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sample that shows a broken exam. Only {@code bench exam} is large enough for the targets. */
class CoverageTest {
  private static final int EXAMS = 40;
  private static final List<Subject> SUBJECTS =
      IntStream.range(0, 8)
          .mapToObj(i -> new Subject("family-" + i, List.of(Ability.values()).get(i % 6), 12))
          .toList();

  @ParameterizedTest
  @CsvSource({"HALVING, 0, 0.85", "SHALLOW, 5, 1.4", "SLIPPING, 5, 1"})
  void intervalsAreNarrowAndNotSignificantlyUnderTheirCoverage(
      SimulatedPlayer.Curve curve, double spread, double widest) {
    Coverage coverage = Coverage.of(SUBJECTS, curve, spread, EXAMS, 1);

    assertThat(coverage.overall().meanHalfWidth()).isLessThan(widest);
    assertCovers(coverage.overall(), curve.leastCoverage);
    assertCovers(coverage.abilities(), curve.leastCoverage);
  }

  private static void assertCovers(Coverage.Intervals intervals, double target) {
    double standardError = Math.sqrt(target * (100 - target) / intervals.count());
    assertThat(intervals.percentCovered()).isGreaterThan(target - 2 * standardError);
  }
}
