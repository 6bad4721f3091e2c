package dev.undercroft.ranking;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Tries the ranking on an agent whose true mean is known: one whose games are drawn, with
 * replacement, from a pool of real ones. Every figure is over the same number of seeded runs.
 */
public final class Simulation {
  /** A game's final score, and its score at the turn where a quitter would give up. */
  public record Sample(int early, int score) {}

  /** How often intervals held the true mean, and how wide they were on average. */
  public record Intervals(
      double coverage, double width, double studentCoverage, double studentWidth) {}

  /** How often some lower end was above the true mean. */
  public record Overclaims(double ours, double student) {}

  /**
   * The mean lower end with and without a trick, and how often the trick's was above the true mean.
   */
  public record Gain(double withTrick, double without, double overclaims) {}

  private final List<Sample> pool;
  private final double trueMean;
  private final int runs;
  private final long seed;

  public Simulation(List<Sample> pool, int runs, long seed) {
    this.pool = List.copyOf(pool);
    this.trueMean = scores(pool).mean();
    this.runs = runs;
    this.seed = seed;
  }

  public double trueMean() {
    return trueMean;
  }

  public Intervals intervals(int games) {
    List<Histogram> entries = eachRun(dice -> scores(draw(dice, games)));
    List<Interval> ours = entries.stream().map(ConfidenceSequence::mean).toList();
    List<Interval> students = entries.stream().map(Student::mean).toList();
    return new Intervals(
        share(ours, one -> one.contains(trueMean)),
        mean(ours, Interval::width),
        share(students, one -> one.contains(trueMean)),
        mean(students, Interval::width));
  }

  /** An entrant looks after each game, and stops at the luckiest moment. */
  public Overclaims stoppingWhenAhead(int games) {
    List<List<Sample>> entries = eachRun(dice -> draw(dice, games));
    // The lower end passes a claim just when the gambler refutes it, which is far cheaper to ask.
    return new Overclaims(
        share(
            entries,
            played ->
                everAhead(played, scores -> ConfidenceSequence.rulesOutUpTo(scores, trueMean))),
        share(
            entries,
            played ->
                everAhead(
                    played,
                    scores ->
                        scores.size() >= Estimate.GAMES_TO_BE_RANKED
                            && Student.mean(scores).low() > trueMean)));
  }

  /**
   * An entrant who knows from each start whether the game would end in the worst third abandons
   * those.
   *
   * @param counted whether they count at the score so far, as here, or vanish, as on a naive board
   */
  public Gain abandoningBadStarts(int games, boolean counted) {
    int bad = pool.stream().mapToInt(Sample::score).sorted().toArray()[pool.size() / 3];
    List<List<Sample>> entries = eachRun(dice -> draw(dice, games));
    return gain(
        entries.stream().map(played -> low(afterQuitting(played, bad, counted))).toList(),
        entries.stream().map(Simulation::low).toList());
  }

  private static List<Sample> afterQuitting(List<Sample> played, int bad, boolean counted) {
    return played.stream()
        .filter(game -> counted || game.score() >= bad)
        .map(game -> game.score() < bad ? new Sample(game.early(), game.early()) : game)
        .toList();
  }

  /** An entrant plays under many names and points to the best; {@code gamesAlone} is one name's. */
  public Gain manyNames(int names, int gamesEach, int gamesAlone) {
    return gain(
        eachRun(
            dice ->
                IntStream.range(0, names)
                    .mapToDouble(name -> low(draw(dice, gamesEach)))
                    .max()
                    .orElseThrow()),
        eachRun(dice -> low(draw(dice, gamesAlone))));
  }

  private boolean everAhead(List<Sample> played, Predicate<Histogram> claimsTooMuch) {
    int[] counts = new int[Histogram.MAX_SCORE + 1];
    for (Sample game : played) {
      counts[game.score()]++;
      Histogram scores = Histogram.ofScoreCounts(counts);
      if (scores.mean() > trueMean && claimsTooMuch.test(scores)) {
        return true;
      }
    }
    return false;
  }

  private Gain gain(List<Double> withTrick, List<Double> without) {
    return new Gain(
        mean(withTrick, low -> low),
        mean(without, low -> low),
        share(withTrick, low -> low > trueMean));
  }

  private <T> List<T> eachRun(Function<SplittableRandom, T> run) {
    SplittableRandom dice = new SplittableRandom(seed);
    return IntStream.range(0, runs).mapToObj(unused -> run.apply(dice)).toList();
  }

  private List<Sample> draw(SplittableRandom dice, int games) {
    return dice.ints(games, 0, pool.size()).mapToObj(pool::get).toList();
  }

  private static double low(List<Sample> games) {
    return ConfidenceSequence.low(scores(games));
  }

  private static Histogram scores(List<Sample> games) {
    return Histogram.ofScores(games.stream().mapToInt(Sample::score).toArray());
  }

  private static <T> double share(List<T> runs, Predicate<T> holds) {
    return mean(runs, run -> holds.test(run) ? 1 : 0);
  }

  private static <T> double mean(List<T> runs, ToDoubleFunction<T> figure) {
    return runs.stream().mapToDouble(figure).average().orElseThrow();
  }
}
