package dev.undercroft.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lays out the page, and collects the files that go beside it. */
final class Report {
  static final String PAGE = "report.html";

  /** Every file that a report may have, so that an earlier report leaves none behind. */
  static final String FILES =
      "report-(models|differences|abilities|causes|tokens|usage|games)\\.(csv|tex|svg)";

  private final Map<String, String> files = new LinkedHashMap<>();
  private final StringBuilder body = new StringBuilder();
  private final Evaluation run;
  private final List<String> cautions;

  Report(Evaluation run) {
    this.run = run;
    List<Comparison> comparisons = Comparison.all(run);
    cautions = Cautions.of(run, comparisons);
    var tables = new Tables(run, comparisons);
    var figures = new Figures(run, comparisons);
    introduction();
    section("Models and baselines", "models", figures.scores(), tables.models());
    if (!comparisons.isEmpty()) {
      section("Differences", "differences", figures.differences(), tables.differences());
    }
    section("Abilities", "abilities", figures.abilities(), tables.abilities());
    if (!run.exam()) {
      causes();
    }
    if (run.players().stream().anyMatch(player -> player.tokensPerGame() > 0)) {
      section(run.measure() + " against tokens", "tokens", figures.tokens(), null);
      body.append(
          "<p class=caption>Bars are 95% intervals. A dashed line is a player that reported no tokens.</p>\n");
    }
    section("Misses, tokens and cost", "usage", null, tables.usage());
    files.put("report-games.csv", tables.games().csv());
    heading(Tables.title(run.unit()) + "s", List.of("report-games.csv"));
    body.append(GameList.html(run));
    settings();
    files.put(PAGE, page());
  }

  /** Their contents, by name. */
  Map<String, String> files() {
    return files;
  }

  List<String> cautions() {
    return cautions;
  }

  private String title() {
    String suite = run.setting("suite");
    return "Undercroft: "
        + (run.exam() ? "exam" : suite.isEmpty() ? run.setting("ruleset") : suite);
  }

  private void introduction() {
    long baselines = run.players().stream().filter(Player::baseline).count();
    String terms =
        "%s and %s; %s of %s on the %s track, played %s."
            .formatted(
                Markup.counted(run.players().size() - baselines, "model"),
                Markup.counted(baselines, "baseline"),
                Markup.counted(run.games().size(), run.unit()),
                run.setting("ruleset"),
                run.setting("track"),
                run.setting("url").isEmpty() ? "headless" : "on " + run.setting("url"));
    body.append("<h1>" + Markup.html(title()) + "</h1>\n<p>" + Markup.html(terms) + "</p>\n");
    if (!cautions.isEmpty()) {
      body.append("<ul class=cautions>\n");
      cautions.forEach(caution -> body.append("<li>" + Markup.html(caution) + "</li>\n"));
      body.append("</ul>\n");
    }
  }

  private void causes() {
    var causes = new Causes(run);
    if (causes.isEmpty()) {
      heading("Recurring causes", List.of());
      body.append("<p>No slow cause was found in the verified games.</p>\n");
    } else {
      section("Recurring causes", "causes", null, causes.table());
      body.append(causes.examples());
    }
  }

  private void section(
      String title, String name, @Nullable String figure, @Nullable Table<?> table) {
    Map<String, String> beside = new LinkedHashMap<>();
    var content = new StringBuilder();
    if (figure != null) {
      beside.put("report-" + name + ".svg", figure);
      content.append("<figure>" + figure + "</figure>\n");
    }
    if (table != null) {
      beside.put("report-" + name + ".csv", table.csv());
      beside.put("report-" + name + ".tex", table.latex());
      content.append(table.html());
    }
    files.putAll(beside);
    heading(title, List.copyOf(beside.keySet()));
    body.append(content);
  }

  private void heading(String title, List<String> downloads) {
    body.append("<header><h2>" + title + "</h2>");
    for (String file : downloads) {
      String kind = file.endsWith(".tex") ? "LaTeX" : file.endsWith(".csv") ? "CSV" : "SVG";
      body.append("<a href=\"" + file + "\">" + kind + "</a>");
    }
    body.append("</header>\n");
  }

  private void settings() {
    heading("Settings", List.of());
    folded("Settings and versions", run.run().toPrettyString());
    try {
      folded("System prompt", Markup.shortened(run.files().text(run.setting("prompt")), 100_000));
    } catch (BadInput missing) {
      body.append("<p>The system prompt is not in the folder.</p>\n");
    }
  }

  private void folded(String title, String text) {
    body.append(
        "<details><summary>"
            + title
            + "</summary><pre>"
            + Markup.html(text)
            + "</pre></details>\n");
  }

  private String page() {
    try (InputStream style = Report.class.getResourceAsStream("report.css")) {
      return """
          <!doctype html>
          <html lang="en">
          <meta charset="utf-8">
          <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
          <meta name="viewport" content="width=device-width, initial-scale=1">
          <title>%s</title>
          <style>
          %s</style>
          <main>
          %s</main>
          </html>
          """
          .formatted(
              Markup.html(title()),
              new String(Objects.requireNonNull(style).readAllBytes(), UTF_8),
              body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
