package dev.undercroft.leaderboard.insight;

import static dev.undercroft.leaderboard.board.Figures.rounded;

import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.ranking.Estimate;
import dev.undercroft.ranking.Histogram;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an entry's latest games show. */
record Insight(
    int games,
    List<Point> history,
    @Nullable Lead vsPar,
    List<Skill> abilities,
    List<Count> endings,
    List<Count> causesOfDeath,
    long turns,
    long misses,
    int assistedGames) {
  private static final int MAX_POINTS = 40;

  /** The mean score and its interval after so many games. */
  record Point(int games, Instant at, double meanScore, double low, double high) {}

  /** Score minus par, game by game. */
  record Lead(int games, double mean, double low, double high) {}

  /**
   * @param percent of its achievements earned, or null if the ruleset has none
   */
  record Skill(String ability, @Nullable Double percent) {}

  record Count(String name, long games) {}

  static Insight of(List<Result> newestFirst, Map<String, Double> abilities) {
    List<Result> games = new ArrayList<>(newestFirst);
    Collections.reverse(games);
    return new Insight(
        games.size(),
        history(games),
        vsPar(games),
        Arrays.stream(Ability.values()).map(ability -> skill(ability.word(), abilities)).toList(),
        counts(games.stream().map(Result::ending)),
        counts(games.stream().map(Result::causeOfDeath).filter(Objects::nonNull)),
        games.stream().mapToLong(Result::turns).sum(),
        games.stream().mapToLong(Result::misses).sum(),
        (int) games.stream().filter(Result::assisted).count());
  }

  private static List<Point> history(List<Result> games) {
    int[] scores = games.stream().mapToInt(Result::score).toArray();
    int points = Math.min(MAX_POINTS, scores.length);
    List<Point> history = new ArrayList<>();
    for (int point = 1; point <= points; point++) {
      int played = point * scores.length / points;
      Estimate estimate = Estimate.of(Histogram.ofScores(Arrays.copyOf(scores, played)));
      history.add(
          new Point(
              played,
              games.get(played - 1).finishedAt(),
              rounded(estimate.mean()),
              estimate.interval().low(),
              estimate.interval().high()));
    }
    return history;
  }

  private static @Nullable Lead vsPar(List<Result> games) {
    int[] leads =
        games.stream()
            .filter(game -> game.par() != null)
            .mapToInt(game -> game.score() - Objects.requireNonNull(game.par()))
            .toArray();
    if (leads.length == 0) {
      return null;
    }
    Estimate lead = Estimate.of(Histogram.ofDifferences(leads));
    return new Lead(
        lead.games(), rounded(lead.mean()), lead.interval().low(), lead.interval().high());
  }

  private static Skill skill(String ability, Map<String, Double> percentages) {
    Double percent = percentages.get(ability);
    return new Skill(ability, percent == null ? null : rounded(percent));
  }

  /** The commonest first. */
  private static List<Count> counts(Stream<String> names) {
    return names
        .collect(Collectors.groupingBy(name -> name, Collectors.counting()))
        .entrySet()
        .stream()
        .map(count -> new Count(count.getKey(), count.getValue()))
        .sorted(Comparator.comparingLong(Count::games).reversed().thenComparing(Count::name))
        .toList();
  }
}
