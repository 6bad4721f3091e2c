package dev.undercroft.cli.report;

import dev.undercroft.engine.BadInput;
import dev.undercroft.views.input.Call;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The page's list of games, each of which opens to its links and transcript. */
final class GameList {
  /** Characters of transcript in one page, shared evenly between the games. */
  private static final int BUDGET = 16_000_000;

  private static final int LONGEST_TEXT = 6_000;

  private final StringBuilder out = new StringBuilder();
  private final Evaluation run;
  private final long share;

  private GameList(Evaluation run) {
    this.run = run;
    share =
        BUDGET
            / Math.max(
                1, run.games().stream().filter(game -> !game.text("transcript").isEmpty()).count());
  }

  static String html(Evaluation run) {
    var list = new GameList(run);
    run.players().forEach(list::add);
    return list.out.toString();
  }

  private void add(Player player) {
    long flagged = player.games().stream().filter(game -> !game.flags().isEmpty()).count();
    out.append("<details class=player><summary><b>" + Markup.html(player.name()) + "</b> ")
        .append(Markup.counted(player.games().size(), run.unit()))
        .append(flagged == 0 ? "" : " <mark>" + flagged + " flagged</mark>")
        .append("</summary>\n");
    player.games().forEach(this::add);
    out.append("</details>\n");
  }

  private void add(Result game) {
    String result =
        run.exam()
            ? "%s level %s, %s"
                .formatted(
                    game.text("family"),
                    game.text("level"),
                    game.trial().passed() ? "passed" : "failed")
            : "score " + game.score() + ", " + game.ending();
    out.append("<details><summary>")
        .append(
            Markup.html(
                "%s: %s; %s, %s missed"
                    .formatted(
                        game.text("game"),
                        result,
                        Markup.counted(game.count("calls"), "call"),
                        game.count("misses"))));
    game.flags().forEach(flag -> out.append(" <mark>" + Markup.html(flag) + "</mark>"));
    out.append(game.counts() ? "" : " <mark>not counted</mark>")
        .append("</summary>\n<p>Seed <code>" + Markup.html(game.text("seed")) + "</code>");
    out.append(Links.web("Watch", game.text("link")));
    out.append(Links.web("Exam", game.line().at("/exam/link").asText("")));
    out.append(Links.file("Replay", game.text("replay")));
    out.append(Links.file("All calls", game.text("transcript")));
    out.append("</p>\n");
    try {
      transcript(Exchange.of(game, run.files()));
    } catch (BadInput damaged) {
      out.append("<p><mark>Its calls are missing or damaged.</mark></p>\n");
    }
    out.append("</details>\n");
  }

  private void transcript(List<Exchange> calls) {
    long end = out.length() + share;
    int shown = 0;
    while (shown < calls.size() && out.length() < end) {
      Exchange call = calls.get(shown++);
      out.append("<div class=call><h4>Call " + shown + played(call.played()) + "</h4>");
      block("scene", call.shown());
      out.append("<div>");
      block("thinking", call.reply("thinking"));
      block("reply", call.reply("text"));
      out.append("</div></div>\n");
    }
    if (shown < calls.size()) {
      out.append(
          "<p>The file of all calls has "
              + Markup.counted(calls.size() - shown, "more call")
              + ".</p>\n");
    }
  }

  private static String played(@Nullable Call call) {
    if (call == null) {
      return "";
    }
    return call.miss()
        ? " <mark>miss: " + Markup.html(call.stoppedBecause()) + "</mark>"
        : Markup.html(
            ": "
                + Objects.toString(call.choice(), "")
                + ", "
                + Markup.counted(call.turnsPlayed(), "turn"));
  }

  private void block(String kind, String text) {
    if (!text.isEmpty()) {
      out.append(
          "<pre class="
              + kind
              + ">"
              + Markup.html(Markup.shortened(text, LONGEST_TEXT))
              + "</pre>");
    }
  }
}
