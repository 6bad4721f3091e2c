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
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What an entry's latest games show. */
@Schema(name = "EntryInsight")
record Insight(
    @Schema(description = "How many games this is drawn from.") int games,
    @Schema(description = "The mean and its interval as the games came in.")
        List<HistoryPoint> history,
    @Nullable ParLead vsPar,
    List<AbilityScore> abilities,
    List<GameCount> endings,
    List<GameCount> causesOfDeath,
    long turns,
    @Schema(description = "How many replies could not be read.") long misses,
    @Schema(description = "How many games used a macro.") int assistedGames) {
  private static final int MAX_POINTS = 40;

  /** The mean score and its interval after so many games. */
  record HistoryPoint(int games, Instant at, double meanScore, double low, double high) {}

  /** Score minus par, game by game. */
  record ParLead(int games, double mean, double low, double high) {}

  record AbilityScore(
      @Schema(enumeration = {"explore", "fight", "plan", "survive", "deduce", "sneak"})
          String ability,
      @Schema(
              description =
                  "Of the ability's achievements, how many a game earns. Null if the ruleset has none.")
          @Nullable Double percent) {}

  record GameCount(String name, long games) {}

  static Insight of(List<EntryResult> newestFirst, Map<String, Double> abilities) {
    List<EntryResult> games = new ArrayList<>(newestFirst);
    Collections.reverse(games);
    return new Insight(
        games.size(),
        history(games),
        vsPar(games),
        Arrays.stream(Ability.values())
            .map(ability -> abilityScore(ability.word(), abilities))
            .toList(),
        counts(games.stream().map(EntryResult::ending)),
        counts(games.stream().map(EntryResult::causeOfDeath).filter(Objects::nonNull)),
        games.stream().mapToLong(EntryResult::turns).sum(),
        games.stream().mapToLong(EntryResult::misses).sum(),
        (int) games.stream().filter(EntryResult::assisted).count());
  }

  private static List<HistoryPoint> history(List<EntryResult> games) {
    int[] scores = games.stream().mapToInt(EntryResult::score).toArray();
    int points = Math.min(MAX_POINTS, scores.length);
    List<HistoryPoint> history = new ArrayList<>();
    for (int point = 1; point <= points; point++) {
      int played = point * scores.length / points;
      Estimate estimate = Estimate.of(Histogram.ofScores(Arrays.copyOf(scores, played)));
      history.add(
          new HistoryPoint(
              played,
              games.get(played - 1).finishedAt(),
              rounded(estimate.mean()),
              estimate.interval().low(),
              estimate.interval().high()));
    }
    return history;
  }

  private static @Nullable ParLead vsPar(List<EntryResult> games) {
    int[] leads =
        games.stream()
            .filter(game -> game.par() != null)
            .mapToInt(game -> game.score() - Objects.requireNonNull(game.par()))
            .toArray();
    if (leads.length == 0) {
      return null;
    }
    Estimate lead = Estimate.of(Histogram.ofDifferences(leads));
    return new ParLead(
        lead.games(), rounded(lead.mean()), lead.interval().low(), lead.interval().high());
  }

  private static AbilityScore abilityScore(String ability, Map<String, Double> percentages) {
    Double percent = percentages.get(ability);
    return new AbilityScore(ability, percent == null ? null : rounded(percent));
  }

  /** The commonest first. */
  private static List<GameCount> counts(Stream<String> names) {
    return names
        .collect(Collectors.groupingBy(name -> name, Collectors.counting()))
        .entrySet()
        .stream()
        .map(count -> new GameCount(count.getKey(), count.getValue()))
        .sorted(
            Comparator.comparingLong(GameCount::games).reversed().thenComparing(GameCount::name))
        .toList();
  }
}
