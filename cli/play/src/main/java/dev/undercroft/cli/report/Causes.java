package dev.undercroft.cli.report;

import dev.undercroft.review.causes.RecurringCause;
import dev.undercroft.review.causes.RecurringCause.Example;
import dev.undercroft.review.causes.RecurringCause.Reviewed;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The slow causes that recur in each player's games, and their examples. */
final class Causes {
  /** One player's cause, among these of its games, by their names. */
  record Row(Player player, RecurringCause cause, Map<String, Result> games) {}

  private final List<Row> rows = new ArrayList<>();

  Causes(Evaluation run) {
    for (Player player : run.players()) {
      List<Result> games = player.counted().stream().filter(Result::verified).toList();
      Map<String, Result> byName =
          games.stream().collect(Collectors.toMap(game -> game.text("game"), game -> game));
      RecurringCause.among(
              games.stream()
                  .map(game -> new Reviewed(game.text("game"), game.score(), game.causes()))
                  .toList())
          .forEach(cause -> rows.add(new Row(player, cause, byName)));
    }
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  Table<Row> table() {
    return new Table<>(
            "Slow causes, which no single move shows, in the verified games that count. A game may be lost to several. Points are the most that mending the cause could add to the mean score.",
            rows)
        .text("model", "Model", row -> row.player().name())
        .text("cause", "", row -> row.cause().cause())
        .text("title", "Cause", row -> row.cause().title())
        .number("games", "Came up in", 0, row -> row.cause().games())
        .number("losses", "Lost", 0, row -> row.cause().losses())
        .number("ofGames", "Of games", 0, row -> row.games().size())
        .number("pointsLost", "Points", 1, row -> row.cause().pointsLost());
  }

  /** Each cause opens to its advice and examples. */
  String examples() {
    var out = new StringBuilder();
    for (Row row : rows) {
      out.append("<details><summary><b>" + Markup.html(row.player().name()) + "</b> ")
          .append(Markup.html(row.cause().title()) + "</summary>\n<p>")
          .append(Markup.html(row.cause().advice()) + "</p>\n<ul>\n");
      row.cause().examples().forEach(example -> out.append(item(row, example)));
      out.append("</ul></details>\n");
    }
    return out.toString();
  }

  private static String item(Row row, Example example) {
    Result game = Objects.requireNonNull(row.games().get(example.game()));
    String link = game.text("link");
    return "<li>"
        + Markup.html(
            String.format(
                Locale.ROOT, "%s, turn %,d: %s", example.game(), example.turn(), example.text()))
        + (example.fatal() ? " <mark>fatal</mark>" : "")
        + Links.web("Watch", link + (link.contains("?") ? "&" : "?") + "turn=" + example.turn())
        + Links.file("Replay", game.text("replay"))
        + Links.file("All calls", game.text("transcript"))
        + "</li>\n";
  }
}
