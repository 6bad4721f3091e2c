package dev.undercroft.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One table, as HTML, LaTeX and CSV. A column with no title is only in the CSV. */
final class Table<T> {
  private static final String NONE = "–";

  /** {@code cell} gives plain text for a shown column, and a finished field for the CSV. */
  private record Column<T>(String title, boolean numeric, Function<T, String> cell) {}

  private final List<Column<T>> shown = new ArrayList<>();
  private final List<Column<T>> data = new ArrayList<>();
  private final String caption;
  private final List<T> rows;

  Table(String caption, List<T> rows) {
    this.caption = caption;
    this.rows = rows;
  }

  Table<T> text(String key, String title, Function<T, String> value) {
    data.add(new Column<>(key, false, row -> Markup.csv(value.apply(row))));
    return show(title, false, value);
  }

  Table<T> number(String key, String title, int digits, Function<T, @Nullable Number> value) {
    data.add(
        new Column<>(
            key,
            true,
            row -> {
              Number number = value.apply(row);
              return number == null
                  ? ""
                  : Measure.decimal(number.doubleValue(), digits == 0 ? 0 : 4);
            }));
    return show(
        title,
        true,
        row -> {
          Number number = value.apply(row);
          return number == null
              ? NONE
              : String.format(Locale.ROOT, "%,." + digits + "f", number.doubleValue());
        });
  }

  /** One shown column, and three in the CSV. */
  Table<T> measure(String key, String title, Function<T, @Nullable Measure> value) {
    part(key, value, Measure::value);
    part(key + "Low", value, Measure::low);
    part(key + "High", value, Measure::high);
    return show(
        title,
        true,
        row -> {
          Measure measure = value.apply(row);
          return measure == null ? NONE : measure.text();
        });
  }

  private void part(
      String key, Function<T, @Nullable Measure> value, Function<Measure, Double> part) {
    data.add(
        new Column<>(
            key,
            true,
            row -> {
              Measure measure = value.apply(row);
              return measure == null ? "" : Measure.decimal(part.apply(measure), 4);
            }));
  }

  private Table<T> show(String title, boolean numeric, Function<T, String> cell) {
    if (!title.isEmpty()) {
      shown.add(new Column<>(title, numeric, cell));
    }
    return this;
  }

  String csv() {
    var out = new StringBuilder(join(data, ",", Column::title)).append("\r\n");
    rows.forEach(row -> out.append(join(data, ",", each -> each.cell().apply(row))).append("\r\n"));
    return out.toString();
  }

  String html() {
    var out = new StringBuilder("<div class=scroll tabindex=0><table><thead><tr>");
    out.append(join(shown, "", each -> cell("th", each, each.title())))
        .append("</tr></thead><tbody>\n");
    for (T row : rows) {
      out.append("<tr>")
          .append(join(shown, "", each -> cell("td", each, each.cell().apply(row))))
          .append("</tr>\n");
    }
    return out + "</tbody></table></div>\n<p class=caption>" + Markup.html(caption) + "</p>\n";
  }

  String latex() {
    var body = new StringBuilder();
    for (T row : rows) {
      body.append(join(shown, " & ", each -> Markup.latex(each.cell().apply(row))))
          .append(" \\\\\n");
    }
    return """
        %% Needs \\usepackage{booktabs,adjustbox}.
        \\begin{table}
        \\centering
        \\caption{%s}
        \\begin{adjustbox}{max width=\\linewidth}
        \\begin{tabular}{%s}
        \\toprule
        %s \\\\
        \\midrule
        %s\\bottomrule
        \\end{tabular}
        \\end{adjustbox}
        \\end{table}
        """
        .formatted(
            Markup.latex(caption),
            join(shown, "", each -> each.numeric() ? "r" : "l"),
            join(shown, " & ", each -> Markup.latex(each.title())),
            body);
  }

  private String cell(String tag, Column<T> column, String text) {
    return "<%s%s>%s</%s>"
        .formatted(tag, column.numeric() ? " class=number" : "", Markup.html(text), tag);
  }

  private String join(List<Column<T>> columns, String between, Function<Column<T>, String> each) {
    return columns.stream().map(each).collect(Collectors.joining(between));
  }
}
