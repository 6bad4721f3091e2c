package dev.undercroft.cli.report;

import java.util.Locale;

/** A figure on white, drawn with attributes alone so that any editor or converter reads it. */
final class Svg {
  static final String INK = "#222222";
  static final String GREY = "#6b6b6b";
  static final String GRID = "#e3e3e3";

  /** A generous width of one character, since the reader's font is not known. */
  static final double CHARACTER = 7;

  private final StringBuilder body = new StringBuilder();

  /** {@code anchor} is start, middle or end, and {@code y} is the middle of the letters. */
  void text(double x, double y, String anchor, String text) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y + 4, anchor, Markup.html(text));
  }

  void heading(double x, double y, String text) {
    add(
        "<text x='%.1f' y='%.1f' text-anchor='middle' font-weight='bold'>%s</text>",
        x, y + 4, Markup.html(text));
  }

  void upright(double x, double y, String text) {
    add(
        "<text transform='translate(%.1f %.1f) rotate(-90)' text-anchor='middle'>%s</text>",
        x, y, Markup.html(text));
  }

  void line(double x1, double y1, double x2, double y2, String colour, double width) {
    add(
        "<path d='M%.1f %.1fL%.1f %.1f' stroke='%s' stroke-width='%.1f'/>",
        x1, y1, x2, y2, colour, width);
  }

  void dashes(double x1, double y1, double x2, double y2) {
    add(
        "<path d='M%.1f %.1fL%.1f %.1f' stroke='%s' stroke-dasharray='4 3'/>",
        x1, y1, x2, y2, GREY);
  }

  void dot(double x, double y, String colour, boolean hollow) {
    add(
        "<circle cx='%.1f' cy='%.1f' r='3.8' fill='%s' stroke='%s' stroke-width='1.5'/>",
        x, y, hollow ? "#ffffff" : colour, colour);
  }

  String finish(String title, double width, double height) {
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns='http://www.w3.org/2000/svg' role='img' width='%1$.0f' height='%2$.0f' \
        viewBox='0 0 %1$.0f %2$.0f' font-family='Helvetica, Arial, sans-serif' font-size='12' fill='%3$s'>
        <title>%4$s</title>
        <rect width='%1$.0f' height='%2$.0f' fill='#ffffff'/>
        %5$s</svg>
        """,
        width,
        height,
        INK,
        Markup.html(title),
        body);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  private void add(String element, Object... values) {
    body.append(String.format(Locale.ROOT, element, values)).append('\n');
  }
}
