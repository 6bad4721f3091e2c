package dev.undercroft.ranking.exam;

import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.kinds.Ability;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An adaptive test. It keeps no state: the results so far decide everything, on every JDK. */
public final class Exam {
  public static final int TRIALS = 120;

  /** Before anything is known, an easy trial shows the player how they work. */
  private static final int FIRST_LEVEL = 2;

  /**
   * Trials alternate between the levels where the log odds of a pass are plus and minus this.
   * Trials at even odds alone would not show how fast the odds fall, and the intervals need that.
   */
  private static final double LOG_ODDS_AIMED_AT = 1.4;

  private static final double MAX_LEVELS_FROM_ESTIMATE = 3;

  private Exam() {}

  /** As the API names it, once so many trials have ended. */
  public static String status(int trialsPlayed) {
    return trialsPlayed < TRIALS ? "in_progress" : "finished";
  }

  /** The families take turns. Empty when the exam is over. */
  public static Optional<NextTrial> next(List<Subject> subjects, List<TrialResult> soFar) {
    if (soFar.size() >= TRIALS) {
      return Optional.empty();
    }
    Subject subject =
        Collections.min(subjects, Comparator.comparingLong(each -> played(each, soFar)));
    long level = soFar.isEmpty() ? FIRST_LEVEL : Math.round(aim(subjects, subject, soFar));
    return Optional.of(
        new NextTrial(subject.family(), (int) Math.max(1, Math.min(subject.levels(), level))));
  }

  private static double aim(List<Subject> subjects, Subject subject, List<TrialResult> soFar) {
    Posterior posterior = new Posterior(Grid.COARSE, subjects, counts(soFar));
    double distance = Math.min(MAX_LEVELS_FROM_ESTIMATE, LOG_ODDS_AIMED_AT / posterior.slope());
    boolean harder = (played(subject, soFar) + subjects.indexOf(subject)) % 2 == 1;
    return posterior.meanOf(List.of(subject)).mean() + (harder ? distance : -distance);
  }

  private static long played(Subject subject, List<TrialResult> results) {
    return results.stream().filter(result -> result.family().equals(subject.family())).count();
  }

  /** Of any number of results, in any order. Those of other families are ignored. */
  public static Ratings rate(List<Subject> subjects, List<TrialResult> results) {
    return rateCounts(subjects, counts(results));
  }

  /** The same, from counts. A family and level may appear more than once. */
  public static Ratings rateCounts(List<Subject> subjects, List<LevelCount> counts) {
    Posterior posterior = new Posterior(Grid.FINE, subjects, counts);
    Map<Ability, Rating> abilities = new EnumMap<>(Ability.class);
    Map<String, Rating> families = new LinkedHashMap<>();
    for (Subject subject : subjects) {
      families.put(subject.family(), rating(posterior, List.of(subject)));
      abilities.computeIfAbsent(
          subject.ability(),
          ability ->
              rating(
                  posterior, subjects.stream().filter(each -> each.ability() == ability).toList()));
    }
    return new Ratings(
        rating(posterior, subjects),
        Collections.unmodifiableMap(abilities),
        Collections.unmodifiableMap(families));
  }

  /**
   * Whether every family has its share of one whole exam. A family with fewer results is rated
   * partly from the others, so a player could gain by quitting each exam before its worst one.
   */
  public static boolean coversEveryFamily(List<Subject> subjects, List<LevelCount> counts) {
    Map<String, Integer> played = new LinkedHashMap<>();
    counts.forEach(
        count -> played.merge(count.family(), count.passed() + count.failed(), Integer::sum));
    return subjects.stream()
        .allMatch(subject -> played.getOrDefault(subject.family(), 0) >= TRIALS / subjects.size());
  }

  private static Rating rating(Posterior posterior, List<Subject> group) {
    Posterior.Moments level = posterior.meanOf(group);
    int top = group.stream().mapToInt(Subject::levels).max().orElseThrow();
    return Rating.of(level.mean(), level.variance(), top);
  }

  private static List<LevelCount> counts(List<TrialResult> results) {
    return results.stream().map(TrialResult::asCount).toList();
  }

  /** A trial's seed. It tells nothing of the exam's seed, or of another trial's. */
  public static String seedOf(String examSeed, int number) {
    return Seeds.hash("exam-trial:" + number + ":" + examSeed);
  }
}
