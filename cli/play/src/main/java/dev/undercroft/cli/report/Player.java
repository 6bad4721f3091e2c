package dev.undercroft.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.ranking.Histogram;
import dev.undercroft.ranking.exam.Exam;
import dev.undercroft.ranking.exam.Rating;
import dev.undercroft.ranking.exam.Ratings;
import dev.undercroft.ranking.exam.Subject;
import dev.undercroft.ranking.exam.TrialResult;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A model or a baseline, and how it did.
 *
 * @param settings its entry in run.json
 * @param ratings null unless it has played trials of an exam
 */
record Player(JsonNode settings, List<Result> games, @Nullable Ratings ratings) {
  static Player of(JsonNode settings, List<Result> games, boolean exam) {
    List<TrialResult> trials =
        exam ? games.stream().filter(Result::counts).map(Result::trial).toList() : List.of();
    return new Player(settings, games, trials.isEmpty() ? null : Exam.rate(Subject.all(), trials));
  }

  String name() {
    return settings.path("model").asText();
  }

  boolean baseline() {
    return settings.path("baseline").asBoolean();
  }

  List<Result> counted() {
    return games.stream().filter(Result::counts).toList();
  }

  Histogram scores() {
    return Histogram.ofScores(counted().stream().mapToInt(Result::score).toArray());
  }

  /** Its rating in an exam, and otherwise its mean score; null before any game. */
  @Nullable Measure overall() {
    return ratings != null
        ? Measure.of(ratings.overall())
        : Measure.mean(counted().stream().mapToInt(Result::score));
  }

  @Nullable Measure ability(Ability ability) {
    if (ratings != null) {
      Rating rating = ratings.abilities().get(ability);
      return rating != null && hasTried(ability) ? Measure.of(rating) : null;
    }
    return Measure.mean(
        counted().stream()
            .map(game -> game.abilities().get(ability.word()))
            .filter(Objects::nonNull)
            .mapToInt(Integer::intValue));
  }

  /** Until then, the ability's rating is only a guess from the others. */
  private boolean hasTried(Ability ability) {
    Set<String> families =
        counted().stream().map(game -> game.text("family")).collect(Collectors.toSet());
    return Subject.all().stream()
        .anyMatch(subject -> subject.ability() == ability && families.contains(subject.family()));
  }

  /** Over all finished games, since those that do not count were paid for too. */
  long total(String field) {
    return games.stream().mapToLong(game -> game.count(field)).sum();
  }

  double tokensPerGame() {
    return counted().stream()
        .mapToDouble(
            game -> (double) game.count("inputTokens") + (double) game.count("outputTokens"))
        .average()
        .orElse(0);
  }

  @Nullable Double cost() {
    return games.stream().anyMatch(game -> game.line().hasNonNull("cost"))
        ? Double.valueOf(
            games.stream().mapToDouble(game -> game.line().path("cost").asDouble()).sum())
        : null;
  }
}
