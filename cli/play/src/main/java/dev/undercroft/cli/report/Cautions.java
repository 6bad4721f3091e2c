package dev.undercroft.cli.report;

import dev.undercroft.ranking.Estimate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a reader must know before quoting the numbers, in plain sentences. */
final class Cautions {
  private static final Map<String, String> FLAGS =
      Map.of(
          "timed-out", "ended by the arena's clock, and left out of the statistics",
          "abandoned-elsewhere", "abandoned by someone else, and left out of the statistics",
          "filtered", "a provider's filter refused a prompt, so it is left out of the statistics",
          "call-limit", "given up at the limit on calls, and counted as far as played",
          "unreadable", "given up after too many misses in a row, and counted as far as played",
          "cut-off", "a reply ran into the limit on tokens",
          "no-usage", "some tokens were not reported, so tokens and cost are too low",
          "unverified",
              "the replay is missing or does not give the recorded score, which is used unchecked");

  private Cautions() {}

  static List<String> of(Evaluation run, List<Comparison> comparisons) {
    List<String> cautions = new ArrayList<>();
    if (!run.unfinished().isEmpty()) {
      String progress =
          run.unfinished().stream()
              .map(player -> player.name() + " has played " + player.games().size())
              .collect(Collectors.joining(", "));
      cautions.add(
          "The run is not complete: of %s %ss each, %s."
              .formatted(run.setting("games"), run.unit(), progress));
    }
    if (run.torn()) {
      cautions.add("The last line of results.jsonl was cut short, and does not count.");
    }
    tooSmall(run, comparisons).ifPresent(cautions::add);
    Map<String, Integer> flagged = new LinkedHashMap<>();
    run.games().forEach(game -> game.flags().forEach(flag -> flagged.merge(flag, 1, Integer::sum)));
    flagged.forEach(
        (flag, games) ->
            cautions.add(
                "%s flagged %s: %s."
                    .formatted(
                        Markup.counted(games, run.unit()),
                        flag,
                        FLAGS.getOrDefault(flag, "this version does not know the flag"))));
    return cautions;
  }

  private static Optional<String> tooSmall(Evaluation run, List<Comparison> comparisons) {
    List<Comparison> open = comparisons.stream().filter(each -> !each.decided()).toList();
    int most = run.players().stream().mapToInt(player -> player.counted().size()).max().orElse(0);
    int missing = Estimate.GAMES_TO_BE_RANKED - most;
    String more = "more " + run.unit();
    if (open.isEmpty()) {
      return missing > 0
          ? Optional.of(
              "The run is too small to decide anything: it needs at least "
                  + Markup.counted(missing, more)
                  + ".")
          : Optional.empty();
    }
    var needed =
        open.stream()
            .map(Comparison::more)
            .filter(Objects::nonNull)
            .mapToInt(Integer::intValue)
            .summaryStatistics();
    String advice;
    if (needed.getCount() > 0) {
      advice =
          "About %s for each model would probably decide %s."
              .formatted(
                  Markup.counted(needed.getMin(), more),
                  open.size() == 1 ? "it" : "the first of them");
      if (needed.getCount() == open.size() && needed.getMax() > needed.getMin()) {
        advice += " The closest would take about " + Markup.counted(needed.getMax(), more) + ".";
      }
    } else if (open.stream().anyMatch(each -> each.games() < Estimate.GAMES_TO_BE_RANKED)) {
      int fewest = open.stream().mapToInt(Comparison::games).min().orElseThrow();
      advice =
          "A verdict needs at least "
              + Markup.counted(Estimate.GAMES_TO_BE_RANKED - fewest, more)
              + " for each model.";
    } else {
      advice = "The results are too close to say how many " + more + "s would be needed.";
    }
    return Optional.of(
        "The run is too small to decide %s of %s. %s"
            .formatted(open.size(), Markup.counted(comparisons.size(), "comparison"), advice));
  }
}
