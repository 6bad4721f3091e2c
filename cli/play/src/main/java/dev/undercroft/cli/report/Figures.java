package dev.undercroft.cli.report;

import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.ranking.exam.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The report's figures. A player has one colour in all of them, and baselines are hollow and grey.
 */
record Figures(Evaluation run, List<Comparison> comparisons) {
  /** Okabe and Ito's colours, which readers with colour blindness can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  private static final int ROW = 22;
  private static final int LONGEST_NAME = 36;

  private record Row(String label, @Nullable Measure measure, String colour, boolean hollow) {}

  String scores() {
    List<Row> rows = rows(Player::overall);
    return intervals(rows, axis(rows, 8), overallTitle() + ", with 95% interval");
  }

  String differences() {
    List<Row> rows =
        comparisons.stream()
            .map(
                each ->
                    new Row(
                        name(each.a()) + " − " + name(each.b()),
                        each.lead(),
                        each.decided() ? Svg.INK : Svg.GREY,
                        !each.decided()))
            .toList();
    return intervals(
        rows,
        Axis.covering(measures(rows), 8),
        "Difference in "
            + (run.exam() ? "rating" : "score")
            + ", with 95% interval (hollow: undecided)");
  }

  /** A panel for each ability, all on one scale. */
  String abilities() {
    var svg = new Svg();
    List<Ability> abilities = List.of(Ability.values());
    List<List<Row>> panels =
        abilities.stream().map(ability -> rows(player -> player.ability(ability))).toList();
    Axis axis = axis(panels.stream().flatMap(List::stream).toList(), 5);
    double left = labelWidth(panels.get(0));
    double height = run.players().size() * ROW + 58;
    for (int i = 0; i < panels.size(); i++) {
      double x = left + i % 3 * 200;
      double y = Math.floorDiv(i, 3) * height + 28;
      svg.heading(x + 85, y - 12, Tables.title(abilities.get(i).word()));
      if (i % 3 == 0) {
        labels(svg, panels.get(i), left, y);
      }
      panel(svg, panels.get(i), axis, x, y, 170);
    }
    String title =
        (run.exam() ? "Rating (level)" : "Achievements earned (%)") + ", with 95% interval";
    svg.text(left + 285, 2 * height + 10, "middle", title);
    return svg.finish(title, left + 590, 2 * height + 26);
  }

  /** Tokens on a logarithmic axis. A player that used none is a line across it. */
  String tokens() {
    var svg = new Svg();
    double left = 56;
    double right = 500;
    double bottom = Math.max(280, run.players().size() * 16 + 16);
    List<Row> rows = rows(Player::overall);
    Axis axis = axis(rows, 6);
    Function<Double, Double> y = value -> bottom - axis.share(value) * (bottom - 16);
    var used =
        run.players().stream()
            .mapToDouble(Player::tokensPerGame)
            .filter(each -> each > 0)
            .map(Math::log10)
            .summaryStatistics();
    var powers = new Axis(Math.floor(used.getMin() - 0.05), Math.ceil(used.getMax() + 0.05), 1);
    Function<Double, Double> x = power -> left + powers.share(power) * (right - left);
    for (double tick : axis.ticks()) {
      svg.line(left, y.apply(tick), right, y.apply(tick), Svg.GRID, 1);
      svg.text(left - 8, y.apply(tick), "end", axis.label(tick));
    }
    for (double power : powers.ticks()) {
      svg.line(x.apply(power), 16, x.apply(power), bottom, Svg.GRID, 1);
      svg.text(
          x.apply(power),
          bottom + 14,
          "middle",
          String.format(Locale.ROOT, "%,.0f", Math.pow(10, power)));
    }
    svg.line(left, bottom, right, bottom, Svg.INK, 1);
    double labelY = 0;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Measure measure = row.measure();
      if (measure == null) {
        continue;
      }
      // Players come best first, so names can stay in order and beside their marks.
      double at = y.apply(measure.value());
      labelY = Math.max(labelY + 16, Math.min(at, bottom - 16.0 * (rows.size() - 1 - i)));
      double tokens = run.players().get(i).tokensPerGame();
      if (tokens > 0) {
        double across = x.apply(Math.log10(tokens));
        svg.line(across, at, right, at, row.colour(), 0.3);
        svg.line(
            across, y.apply(measure.low()), across, y.apply(measure.high()), row.colour(), 1.8);
        svg.dot(across, at, row.colour(), row.hollow());
      } else {
        svg.dashes(left, at, right, at);
      }
      svg.line(right, at, right + 18, labelY, row.colour(), 0.5);
      svg.text(right + 22, labelY, "start", row.label());
    }
    svg.text(
        (left + right) / 2,
        bottom + 36,
        "middle",
        "Tokens a " + run.unit() + ", input and output (log scale)");
    svg.upright(16, bottom / 2 + 8, overallTitle());
    return svg.finish(
        run.measure() + " against tokens", right + 14 + labelWidth(rows), bottom + 52);
  }

  private static String intervals(List<Row> rows, Axis axis, String title) {
    var svg = new Svg();
    double left = labelWidth(rows);
    labels(svg, rows, left, 8);
    panel(svg, rows, axis, left, 8, 440);
    svg.text(left + 220, rows.size() * ROW + 44, "middle", title);
    return svg.finish(title, left + 464, rows.size() * ROW + 60);
  }

  private static void labels(Svg svg, List<Row> rows, double left, double top) {
    for (int i = 0; i < rows.size(); i++) {
      svg.text(left - 12, top + (i + 0.5) * ROW, "end", rows.get(i).label());
    }
  }

  private static void panel(
      Svg svg, List<Row> rows, Axis axis, double left, double top, double width) {
    Function<Double, Double> x = value -> left + axis.share(value) * width;
    double bottom = top + rows.size() * ROW;
    for (double tick : axis.ticks()) {
      svg.line(x.apply(tick), top, x.apply(tick), bottom, tick == 0 ? Svg.GREY : Svg.GRID, 1);
      if (width / axis.ticks().size() > 20 || Math.round(tick / axis.step()) % 2 == 0) {
        svg.text(x.apply(tick), bottom + 13, "middle", axis.label(tick));
      }
    }
    svg.line(left, bottom, left + width, bottom, Svg.INK, 1);
    if (measures(rows).isEmpty()) {
      svg.text(left + width / 2, (top + bottom) / 2, "middle", "not measured");
    }
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Measure measure = row.measure();
      if (measure != null) {
        double y = top + (i + 0.5) * ROW;
        svg.line(x.apply(measure.low()), y, x.apply(measure.high()), y, row.colour(), 1.8);
        svg.dot(x.apply(measure.value()), y, row.colour(), row.hollow());
      }
    }
  }

  private List<Row> rows(Function<Player, @Nullable Measure> measure) {
    List<Row> rows = new ArrayList<>();
    int models = 0;
    for (Player player : run.players()) {
      String colour = player.baseline() ? Svg.GREY : COLOURS.get(models++ % COLOURS.size());
      rows.add(new Row(name(player), measure.apply(player), colour, player.baseline()));
    }
    return rows;
  }

  /** An exam's figures show its whole scale, so that a rating at an end of it is seen to be so. */
  private Axis axis(List<Row> rows, int ticks) {
    return run.exam()
        ? new Axis(1, Subject.all().stream().mapToInt(Subject::levels).max().orElseThrow(), 1)
        : Axis.covering(measures(rows), ticks);
  }

  private String overallTitle() {
    return run.measure() + (run.exam() ? " (level)" : " (of 100)");
  }

  private static List<Measure> measures(List<Row> rows) {
    return rows.stream().map(Row::measure).filter(Objects::nonNull).toList();
  }

  private static double labelWidth(List<Row> rows) {
    return 20 + Svg.CHARACTER * rows.stream().mapToInt(row -> row.label().length()).max().orElse(0);
  }

  private static String name(Player player) {
    return Markup.shortened(player.name(), LONGEST_NAME);
  }
}
