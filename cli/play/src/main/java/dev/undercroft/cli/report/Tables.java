package dev.undercroft.cli.report;

import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.ranking.ConfidenceSequence;
import dev.undercroft.ranking.Histogram;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The report's tables. */
record Tables(Evaluation run, List<Comparison> comparisons) {
  Table<Player> models() {
    var table =
        players(
                run.exam()
                    ? "The level at which half of the trials are passed, with its 95% interval. A rating with < or > is beyond the scale."
                    : "Mean score out of 100, with Student's 95% interval, which has no width if all scores are equal. The anytime interval holds even if the run was stopped or extended after a look at the scores.")
            .text("role", "Role", player -> player.baseline() ? "baseline" : "model")
            .number("games", units(), 0, player -> player.counted().size())
            .measure(run.exam() ? "rating" : "score", run.measure() + " [95%]", Player::overall);
    if (run.exam()) {
      table
          .text("bound", "", Tables::bound)
          .number(
              "passed",
              "Passed",
              0,
              player -> player.counted().stream().filter(game -> game.trial().passed()).count());
    } else {
      table.measure("anytime", "Anytime [95%]", Tables::anytime);
    }
    return table
        .number("tokensPerGame", "Tokens a " + run.unit(), 0, Player::tokensPerGame)
        .number(
            "flagged",
            "Flagged",
            0,
            player -> player.games().stream().filter(game -> !game.flags().isEmpty()).count());
  }

  Table<Comparison> differences() {
    boolean allPaired = comparisons.stream().allMatch(Comparison::paired);
    String method =
        run.exam()
            ? "Differences of ratings, in levels. An exam adapts to its player, so trials are not paired."
            : "Differences of scores on the same dungeons. Verdicts use Student's interval, which assumes that the number of games was fixed beforehand."
                + (allPaired
                    ? ""
                    : " Players with no dungeon in common are not paired, and get the anytime interval.");
    return new Table<>(
            method
                + " No interval is corrected for the number of comparisons. The numbers still needed assume that the difference seen is the true one.",
            comparisons)
        .text("a", "A", each -> each.a().name())
        .text("b", "B", each -> each.b().name())
        .text(
            "paired", run.exam() || allPaired ? "" : "Paired", each -> each.paired() ? "yes" : "no")
        .number("games", units(), 0, Comparison::games)
        .measure("difference", "A − B [95%]", Comparison::lead)
        .measure("anytime", run.exam() ? "" : "Anytime [95%]", Comparison::anytime)
        .text("verdict", "Verdict", each -> each.verdict(run.unit()))
        .number("moreGames", "", 0, Comparison::more);
  }

  Table<Player> abilities() {
    var table =
        players(
            run.exam()
                ? "Each ability's rating in levels, with its 95% interval. A dash means that none of its trials was played."
                : "The percentage of each ability's achievements that a game earns, with Student's 95% interval. A dash means that the ruleset has none, or that no game was verified.");
    for (Ability ability : Ability.values()) {
      table.measure(ability.word(), title(ability.word()), player -> player.ability(ability));
    }
    return table;
  }

  Table<Player> usage() {
    return players(
            "Totals over finished "
                + run.unit()
                + "s. A miss is a reply that could not be played, cut-off replies and refusals included. Cached tokens are part of the input, and reasoning of the output.")
        .number("calls", "Calls", 0, player -> player.total("calls"))
        .number("misses", "Misses", 0, player -> player.total("misses"))
        .number(
            "missPercent",
            "Misses %",
            1,
            player -> 100.0 * player.total("misses") / Math.max(1, player.total("calls")))
        .number("cutOff", "Cut off", 0, player -> player.total("cutOff"))
        .number("refusals", "Refused", 0, player -> player.total("refusals"))
        .number("inputTokens", "Input", 0, player -> player.total("inputTokens"))
        .number("cachedTokens", "Cached", 0, player -> player.total("cachedTokens"))
        .number("outputTokens", "Output", 0, player -> player.total("outputTokens"))
        .number("reasoningTokens", "Reasoning", 0, player -> player.total("reasoningTokens"))
        .number("cost", "Cost", 2, Player::cost);
  }

  /** Only for the CSV: the page lists games with their transcripts. */
  Table<Result> games() {
    var table = new Table<>("", run.games());
    for (String field :
        List.of("model", "game", "seed", "ruleset", "track", "family", "level", "passed")) {
      table.text(field, "", game -> game.text(field));
    }
    for (String field : List.of("score", "calls", "misses", "inputTokens", "outputTokens")) {
      table.number(field, "", 0, game -> game.count(field));
    }
    return table
        .text("ending", "", Result::ending)
        .text("counted", "", game -> String.valueOf(game.counts()))
        .text("flags", "", game -> String.join(" ", game.flags()))
        .text("link", "", game -> game.text("link"))
        .text("replay", "", game -> game.text("replay"));
  }

  static String title(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }

  private String units() {
    return title(run.unit()) + "s";
  }

  private Table<Player> players(String caption) {
    return new Table<>(caption, run.players()).text("model", "Model", Player::name);
  }

  private static String bound(Player player) {
    Measure overall = player.overall();
    return overall == null ? "" : Objects.requireNonNullElse(overall.bound(), "");
  }

  private static @Nullable Measure anytime(Player player) {
    Histogram scores = player.scores();
    return scores.size() == 0 ? null : new Measure(scores.mean(), ConfidenceSequence.mean(scores));
  }
}
