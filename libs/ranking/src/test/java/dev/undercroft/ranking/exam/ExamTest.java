package dev.undercroft.ranking.exam;

import static dev.undercroft.engine.kinds.Ability.FIGHT;
import static dev.undercroft.engine.kinds.Ability.PLAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.undercroft.engine.Seeds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ExamTest {
  private static final List<Subject> SUBJECTS =
      List.of(new Subject("a", PLAN, 12), new Subject("b", PLAN, 12), new Subject("c", FIGHT, 12));

  /** The exam of a player who passes every level up to these, and none above. */
  private static List<TrialResult> passingUpTo(int a, int b, int c) {
    Map<String, Integer> best = Map.of("a", a, "b", b, "c", c);
    List<TrialResult> results = new ArrayList<>();
    for (var next = Exam.next(SUBJECTS, results);
        next.isPresent();
        next = Exam.next(SUBJECTS, results)) {
      NextTrial trial = next.get();
      results.add(
          new TrialResult(
              trial.family(), trial.level(), trial.level() <= best.get(trial.family())));
    }
    return results;
  }

  @Test
  void aSteepPlayerIsRatedBetweenItsLastPassAndItsFirstFailure() {
    Ratings ratings = Exam.rate(SUBJECTS, passingUpTo(2, 10, 6));

    assertThat(ratings.families().get("a").value()).isCloseTo(2.5, within(0.2));
    assertThat(ratings.families().get("b").value()).isCloseTo(10.5, within(0.2));
    assertThat(ratings.abilities().get(PLAN).value()).isCloseTo(6.5, within(0.2));
    assertThat(ratings.abilitiesByName().keySet()).containsExactly("fight", "plan");
    assertThat(ratings.overall().low()).isBetween(6.0, 6.5);
    assertThat(ratings.overall().high()).isBetween(6.5, 7.0);
  }

  @Test
  void manyExamsQuitBeforeTheLastFamilyDoNotCoverIt() {
    var a = new LevelCount("a", 5, 100, 100);
    var b = new LevelCount("b", 5, 100, 100);

    assertThat(Exam.coversEveryFamily(SUBJECTS, List.of(a, b))).isFalse();
    assertThat(Exam.coversEveryFamily(SUBJECTS, List.of(a, b, new LevelCount("c", 1, 9, 30))))
        .isFalse();
    assertThat(Exam.coversEveryFamily(SUBJECTS, List.of(a, b, new LevelCount("c", 1, 10, 30))))
        .isTrue();
  }

  @Test
  void beyondTheScaleARatingIsABoundAndCountsAsOneLevelBeyond() {
    Ratings ratings = Exam.rate(SUBJECTS, passingUpTo(12, 12, 0));

    assertThat(ratings.abilities().get(PLAN)).isEqualTo(new Rating(12, 12, 12, Rating.ABOVE));
    assertThat(ratings.abilities().get(FIGHT)).isEqualTo(new Rating(1, 1, 1, Rating.BELOW));
    assertThat(ratings.overall().value()).isCloseTo((13 + 13 + 0) / 3.0, within(0.1));
    assertThat(ratings.overall().bound()).isNull();
  }

  @Test
  void theFamiliesTakeEqualTurnsOnTheirOwnScale() {
    List<TrialResult> results = passingUpTo(12, 5, 0);

    assertThat(results).hasSize(Exam.TRIALS).allMatch(r -> r.level() >= 1 && r.level() <= 12);
    assertThat(results.stream().collect(Collectors.groupingBy(TrialResult::family)).values())
        .allMatch(family -> family.size() == Exam.TRIALS / 3);
  }

  @Test
  void withNoResultsTheIntervalIsTheWholeScale() {
    Rating overall = Exam.rate(SUBJECTS, List.of()).overall();

    assertThat(List.of(overall.low(), overall.high())).containsExactly(1.0, 12.0);
  }

  @Test
  void neitherOrderNorOtherFamiliesMatter() {
    List<TrialResult> results = passingUpTo(3, 4, 5);
    Ratings ratings = Exam.rate(SUBJECTS, results);
    Collections.reverse(results);
    results.add(new TrialResult("z", 1, false));

    assertThat(Exam.rate(SUBJECTS, results)).isEqualTo(ratings);
  }

  @Test
  void millionsOfPooledResultsGiveANarrowIntervalAroundTheHalfPassLevel() {
    List<LevelCount> counts =
        List.of(
            new LevelCount("a", 4, 4_000_000, 1_000_000),
            new LevelCount("a", 6, 1_000_000, 1_000_000),
            new LevelCount("a", 8, 1_000_000, 4_000_000));

    Rating rating = Exam.rateCounts(SUBJECTS, counts).families().get("a");

    assertThat(rating.low()).isBetween(5.8, 6.0);
    assertThat(rating.high()).isBetween(6.0, 6.2);
  }

  @Test
  void aLevelThatTheFamilyLacksIsRefused() {
    assertThatThrownBy(() -> Exam.rate(SUBJECTS, List.of(new TrialResult("a", 13, true))))
        .hasMessage("a has no level 13");
  }

  @Test
  void theGridHoldsEveryFamily() {
    assertThat(Subject.all()).allMatch(subject -> subject.levels() <= Grid.MAX_LEVELS);
  }

  @Test
  void eachTrialHasASeedOfItsOwn() {
    assertThat(List.of(Exam.seedOf("1", 11), Exam.seedOf("11", 1), Exam.seedOf("1", 1)))
        .doesNotHaveDuplicates()
        .doesNotContain(Seeds.hash("1"))
        .allMatch(seed -> seed.matches("[0-9a-f]{64}"));
  }
}
